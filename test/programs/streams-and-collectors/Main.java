import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import static java.util.stream.Collectors.*;

public class Main {
    record Employee(String name, String dept, int age, double pay) {}

    static <T> Predicate<T> distinctBy(Function<? super T, ?> key) {
        Set<Object> seen = new HashSet<>();
        return t -> seen.add(key.apply(t));
    }

    static <T> List<List<T>> chunks(List<T> list, int n) {
        return IntStream.range(0, (list.size() + n - 1) / n).mapToObj(i -> list.subList(i * n, Math.min(list.size(), i * n + n))).collect(toList());
    }

    public static void main(String[] args) {
        List<Employee> staff = new ArrayList<>(List.of(new Employee("Ann", "ops", 31, 10.1), new Employee("Bob", "dev", 25, 20.2), new Employee("Cy", "dev", 31, 0.3), new Employee("Di", "hr", 44, 7)));
        System.out.println(staff.stream().collect(groupingBy(Employee::dept, mapping(Employee::name, toList()))));
        Map<Integer, Long> ages = staff.stream().collect(Collectors.groupingBy(e -> e.age(), TreeMap::new, counting()));
        System.out.println(ages + " " + staff.stream().collect(partitioningBy(e -> e.age() > 30, summingInt(Employee::age))));
        System.out.println(staff.stream().collect(toMap(Employee::name, Function.identity())).keySet());
        LinkedHashMap<String, Double> pay = staff.stream().collect(toMap(Employee::dept, Employee::pay, Double::sum, LinkedHashMap::new));
        System.out.println(pay + " " + staff.stream().mapToDouble(Employee::pay).sum() + " " + staff.stream().mapToInt(Employee::age).summaryStatistics());
        System.out.println(pay.entrySet().stream().sorted(Map.Entry.<String, Double>comparingByValue().reversed()).map(Map.Entry::getKey).collect(joining(", ", "<", ">")));
        staff.sort(Comparator.comparingInt(Employee::age).reversed().thenComparing(Employee::name, Comparator.reverseOrder()));
        System.out.println(staff.get(1) + " " + staff.stream().filter(distinctBy(Employee::dept)).count() + " " + chunks(List.of(1, 2, 3, 4, 5), 2));
        staff.sort(Comparator.comparing((Employee e) -> e.name().length()).thenComparing(e -> -e.pay()));
        System.out.println(staff.stream().map(Employee::name).toList() + " " + staff.stream().max(Comparator.comparing(e -> e.pay())).map(Employee::name).orElse("none"));
        List<List<Integer>> nested = Arrays.asList(Arrays.asList(3, 1), new ArrayList<>(), Collections.singletonList(2));
        System.out.println(nested.stream().flatMap(List::stream).sorted(Comparator.reverseOrder()).collect(Collectors.toCollection(LinkedList::new)).getLast());
        System.out.println(nested.stream().flatMap(Collection::stream).peek(System.out::print).filter(x -> x < 3).findFirst());
        System.out.println(nested.stream().peek(x -> System.out.print("never")).count() + " " + nested.stream().mapToInt(List::size).average().getAsDouble());
        int[] raw = {5, 3, 5, 1};
        List<Integer> boxed = Arrays.stream(raw).boxed().collect(Collectors.toList());
        int[] back = boxed.stream().distinct().mapToInt(Integer::intValue).toArray();
        String[] names = boxed.stream().map(String::valueOf).toArray(String[]::new);
        System.out.println(Arrays.toString(back) + Arrays.toString(names) + Arrays.asList(raw).size() + boxed.stream().reduce(0, Integer::sum) + boxed.stream().reduce(Integer::max));
        System.out.println(Stream.iterate(10, c -> c + (c >> 1)).skip(1).limit(5).collect(toList()) + " " + Stream.concat(boxed.stream(), Stream.of(9)).map(Object::toString).collect(joining()));
        ArrayList<Integer> unique = boxed.stream().collect(collectingAndThen(toCollection(() -> new TreeSet<>(Comparator.comparing(i -> -i))), ArrayList::new));
        ArrayList<String> three = Stream.of("x", "y").collect(ArrayList::new, ArrayList::add, ArrayList::addAll);
        System.out.println(unique + " " + three + " " + boxed.stream().collect(groupingBy(Function.identity(), counting())) + boxed.stream().collect(toSet()));
        List<List<Integer>> copy = nested.stream().map(ArrayList::new).collect(toList());
        System.out.println(copy + " " + Stream.generate(ArrayList<String>::new).limit(2).collect(toList()) + boxed.stream().allMatch(i -> i > 0));
        Stream<Integer> late = boxed.stream();
        boxed.add(7);
        late.forEach(System.out::print);
        try {
            late.count();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        try {
            staff.stream().collect(toMap(Employee::age, Employee::name));
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        boxed.stream().sorted().forEach(boxed::remove);
        System.out.println(boxed + " " + staff.stream().toList().getClass().getName() + " " + boxed.stream().collect(toList()).getClass());
        Stream.of(1).toList().add(2);
    }
}
