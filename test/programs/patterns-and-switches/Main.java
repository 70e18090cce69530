import java.util.*;

public class Main {
    sealed interface Op permits Add, Remove, Clear {}
    record Add(int index, String value) implements Op {
        Add {
            if (index < 0) throw new IllegalArgumentException("negative");
            value = value.trim();
        }
        Add(String value) { this(0, value); }
    }
    record Remove(Object what) implements Op {}
    enum Clear implements Op { ALL }
    record Pair<A, B>(A first, B second) {}

    static String apply(List<String> list, Op op) {
        return switch (op) {
            case Add(int i, var v) when i > list.size() -> "gap before " + v;
            case Add add -> { list.add(add.index(), add.value()); yield "added"; }
            case Remove(Integer i) -> list.remove((int) i);
            case Remove(Object o) -> String.valueOf(list.remove(o));
            case Clear c -> { list.clear(); yield c.name(); }
        };
    }

    static int depth(Object o) {
        if (!(o instanceof List<?> list) || list.isEmpty()) return 0;
        return 1 + list.stream().mapToInt(Main::depth).max().orElse(0);
    }

    public static void main(String[] args) {
        var list = new ArrayList<String>();
        for (Op op : List.of(new Add(" a "), new Add(5, "b"), new Add(1, "c"), new Remove(0), new Remove("q"), Clear.ALL)) System.out.println(op + " " + apply(list, op) + " " + list);
        System.out.println(depth(List.of(1, List.of(List.of(2)))) + " " + new Pair<>(1, List.of('c')).equals(new Pair<>(1, List.of('c'))) + " " + new Add("x").hashCode());
        Pair<String, Integer> pair = new Pair<>("n", 2);
        if (pair instanceof Pair(var name, var n) && n > 1) System.out.println(name.repeat(n));
        for (String s : Arrays.asList("a", "b", "z", null)) {
            switch (s) {
                case "a", "b" -> System.out.print(1);
                case null, default -> System.out.print(0);
            }
        }
        for (int i = 0; i < 4; i++) {
            switch (i) {
                case 0:
                    int shared = 5;
                    System.out.print("zero");
                default:
                    shared = i;
                    System.out.print("d" + shared);
                    break;
                case 2:
                    continue;
            }
        }
        LinkedList<Integer> linked = new LinkedList<>(List.of(1, 2, 3));
        System.out.println(linked.reversed() + " " + List.of(1, 2).reversed() + List.of(3).getLast() + new ArrayList<>(linked).reversed().subList(0, 2) + Collections.unmodifiableList(linked).getFirst());
        new Add(-1, "");
    }
}
