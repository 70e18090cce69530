import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.*;

public class Main {
    static String outcome(List<String> list, Function<List<String>, Object> action) {
        try {
            return action.apply(list) + " " + list;
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    public static void main(String[] args) {
        Map<String, Supplier<List<String>>> kinds = new LinkedHashMap<>();
        List<String> abc = Arrays.asList("c", "a", "b");
        kinds.put("LinkedList", () -> new LinkedList<>(abc));
        kinds.put("Vector", () -> new Vector<>(abc));
        kinds.put("COW", () -> new CopyOnWriteArrayList<>(abc));
        kinds.put("List.of", () -> List.of("c", "a", "b"));
        kinds.put("List.of 1", () -> List.of("a"));
        kinds.put("unmodifiable", () -> Collections.unmodifiableList(new ArrayList<>(abc)));
        kinds.put("synchronized", () -> Collections.synchronizedList(new ArrayList<>(abc)));
        kinds.put("empty", Collections::emptyList);
        kinds.put("singleton", () -> Collections.singletonList("a"));
        kinds.put("nCopies", () -> Collections.nCopies(2, "a"));
        kinds.put("linked view", () -> new LinkedList<>(abc).subList(0, 2));
        List<Function<List<String>, Object>> actions = List.of(
            l -> l.add(null), l -> l.set(0, "z"), l -> l.remove("a"), l -> l.remove("q"), l -> l.remove(7), l -> l.get(-1), l -> l.contains(null),
            l -> l.addAll(List.of()), l -> l.addAll(1, abc), l -> l.removeIf("a"::equals), l -> l.removeIf(s -> false), l -> l.retainAll(Set.of("a")), l -> l.removeAll(List.of("q")),
            l -> { l.clear(); return 0; }, l -> { l.sort(null); return 0; }, l -> { Collections.reverse(l); return 0; }, l -> { l.replaceAll(String::toUpperCase); return 0; },
            l -> { Iterator<String> it = l.iterator(); it.next(); it.remove(); return 0; }, l -> { l.iterator().remove(); return 0; },
            l -> { for (String s : l) if (s.equals("a")) l.remove(s); return 0; }, l -> { for (String s : l) if (s.equals("c")) l.remove(s); return 0; },
            l -> { l.forEach(s -> { if (s.equals("b")) l.remove(s); }); return 0; },
            l -> { ListIterator<String> it = l.listIterator(l.size()); it.previous(); it.add("n"); return it.nextIndex(); },
            l -> l.equals(abc) + " " + abc.equals(l) + " " + l.hashCode() + " " + (l instanceof RandomAccess) + " " + l.toArray().getClass().getSimpleName());
        kinds.forEach((name, make) -> {
            System.out.println("== " + name);
            for (var action : actions) System.out.println(outcome(make.get(), action));
        });
        for (String name : List.of("LinkedList", "Vector", "COW", "List.of", "List.of 1", "unmodifiable", "synchronized", "empty", "singleton", "nCopies")) {
            List<String> list = kinds.get(name).get();
            for (int index : new int[] {5, -1}) {
                try { list.get(index); } catch (IndexOutOfBoundsException e) { System.out.println(list.getClass().getName() + " " + e); }
            }
        }
    }
}
