import java.util.*;

public class Main {
    static class Item {}

    static class Price {}

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public static void main(String[] args) {
        List raw = new ArrayList(Arrays.asList(new Item(), new Item()));
        attempt(() -> Collections.sort(raw));
        attempt(() -> new TreeSet(raw));
        attempt(() -> System.out.println((Price) raw.get(0)));
        attempt(() -> System.out.println((Item[]) raw.toArray()));
        attempt(() -> System.out.println((Price[]) raw.toArray(new Item[0])));
        attempt(() -> System.out.println((Item) (Object) new int[0]));
        attempt(() -> System.out.println((Item) (Object) java.math.BigDecimal.ONE));
        List mixed = new ArrayList(Arrays.asList(1, "two"));
        attempt(() -> mixed.sort(null));
        attempt(() -> Collections.checkedList(mixed, String.class).add(1));
    }
}
