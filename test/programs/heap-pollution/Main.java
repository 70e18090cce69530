import java.util.*;
import java.util.function.*;

public class Main {
    static class Box<T> {
        T value;
        T[] slots = (T[]) new Object[1];
    }

    static void check(String label, Runnable r) {
        try { r.run(); System.out.println(label + " ok"); } catch (ClassCastException e) { System.out.println(label + " " + e.getMessage().substring(0, 55)); }
    }

    static <T> T first(List<T> list) { return list.get(0); }
    static <T> T[] pair(T... items) { return items; }
    static <T> T[] twice(T item) { return pair(item, item); }
    static double sum(Collection<? extends Number> numbers) { double t = 0; for (Number n : numbers) t += n.doubleValue(); return t; }
    static void fill(List<? super Integer> sink) { sink.add(1); }
    static <T extends Comparable<? super T>> T largest(List<? extends T> list) { T best = list.get(0); for (T t : list) if (t.compareTo(best) > 0) best = t; return best; }
    static String pick(Object o) { return "Object"; }
    static String pick(Collection<?> o) { return "Collection"; }
    static String pick(List<?> o) { return "List"; }
    static String pick(long o) { return "long"; }
    static String pick(Integer o) { return "Integer"; }
    static String pick(int... o) { return "varargs"; }
    static void attempt(Runnable r) { System.out.print("runnable "); }
    static void attempt(Supplier<Object> s) { System.out.print("supplier "); }

    public static void main(String[] args) {
        List raw = new ArrayList();
        raw.add(42);
        List<String> names = raw;
        List<Long> longs = raw;
        check("statement", () -> names.get(0));
        check("object", () -> { Object o = names.get(0); });
        check("string", () -> { String s = names.get(0); });
        check("var", () -> { var s = names.get(0); });
        check("println", () -> System.out.println(names.get(0)));
        check("println long", () -> System.out.println(longs.get(0)));
        check("concat", () -> System.out.println("" + names.get(0)));
        check("concat long", () -> System.out.println("" + longs.get(0)));
        check("getClass", () -> names.get(0).getClass());
        check("cast", () -> System.out.println((Object) names.get(0)));
        check("instanceof", () -> System.out.println(names.get(0) instanceof String));
        check("null test", () -> System.out.println(names.get(0) == null));
        check("for object", () -> { for (Object o : names) System.out.println(o); });
        check("for string", () -> { for (String s : names) { } });
        check("lambda", () -> names.forEach(s -> { }));
        check("method ref", () -> longs.forEach(System.out::println));
        check("generic", () -> { Object o = first(names); });
        check("add", () -> new ArrayList<String>().add(names.get(0)));
        check("ternary", () -> { Object o = raw.isEmpty() ? "" : names.get(0); });
        check("field", () -> System.out.println(new Box<String>().slots.length));
        check("varargs", () -> { String[] s = twice("a"); });
        check("join", () -> String.join(",", names));
        System.out.println(pair(1, 2.0).getClass().getSimpleName() + " " + pair("a", 1).getClass().getSimpleName() + " " + pair().length);
        List<Number> numbers = new ArrayList<>(Arrays.asList(1, 2.5, 3L));
        fill(numbers);
        Collection<Number> view = numbers;
        System.out.println(sum(numbers) + " " + largest(List.of("b", "c", "a")) + " " + pick(numbers) + pick(view) + pick(1) + pick(first(List.of(1))) + pick('c') + pick(1.0) + pick() + pick(1, 2));
        attempt(() -> numbers.add(1));
        attempt(() -> numbers.clear());
        attempt(() -> { numbers.add(1); });
        List<Integer> ints = new ArrayList<>(List.of(5, 6, 0));
        ints.remove(ints.get(2));
        ints.remove(Collections.min(ints));
        int top = Collections.max(ints);
        System.out.println(ints + " " + top + " " + new ArrayList<>(raw).size());
    }
}
