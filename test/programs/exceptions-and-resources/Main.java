import java.io.IOException;
import java.util.*;

public class Main {
    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; System.out.println("open " + name); }
        @Override public void close() throws IOException { System.out.println("close " + name); throw new IOException("closing " + name); }
    }

    static class EmptyCart extends RuntimeException {
        EmptyCart() { super("empty"); }
        @Override public String getMessage() { return "cart is " + super.getMessage(); }
    }

    static class Holder {
        List<String> items;
        static List<String> shared;
        Holder next;
        int[] counts;
        List<String> items() { return items; }
        void add() { items.add("x"); }
        int deep() { return next.counts.length; }
    }

    static class Broken {
        static final List<String> NAMES = Arrays.asList("a");
        static { NAMES.add("b"); }
    }

    @SuppressWarnings("finally")
    static int swallow() {
        try { throw new EmptyCart(); } finally { return 1; }
    }

    static int keep(List<Integer> list) {
        try { return list.size(); } finally { list.add(0); }
    }

    static void show(Runnable action) {
        try { action.run(); } catch (RuntimeException | LinkageError e) { System.out.println(e + (e.getCause() == null ? "" : " <- " + e.getCause())); }
    }

    public static void main(String[] args) throws Exception {
        try (Resource a = new Resource("a"); Resource b = new Resource("b")) {
            new ArrayList<String>().get(0);
        } catch (IndexOutOfBoundsException | IOException e) {
            System.out.println(e + " " + Arrays.toString(e.getSuppressed()));
        } finally {
            System.out.println("finally");
        }
        System.out.println(swallow() + " " + keep(new ArrayList<>()) + " " + new EmptyCart() + " " + new RuntimeException(new EmptyCart()).getMessage());
        show(() -> new Holder().add());
        show(() -> Holder.shared.size());
        show(() -> new Holder().items().clear());
        show(() -> new Holder().deep());
        show(() -> Arrays.asList("a", null).get(1).length());
        show(() -> Arrays.asList("a", null).forEach(String::trim));
        show(() -> { for (String s : new Holder().items()) System.out.println(s); });
        show(() -> new ArrayList<>((List<String>) null));
        show(() -> Objects.requireNonNull(null, "list"));
        show(() -> System.out.println(Broken.NAMES));
        show(() -> { Object[] slots = new String[1]; slots[0] = 1; });
        show(() -> { int[] a = new int[2]; a[2]++; });
        show(() -> System.out.println(new int[-1].length));
        show(() -> System.arraycopy(new int[2], 0, new int[1], 0, 2));
        show(() -> Optional.empty().get());
        show(() -> Collections.max(new ArrayList<Integer>()));
        show(() -> new ArrayList<>(Arrays.asList(1, "a")).sort(null));
        show(() -> new ArrayList<>(Arrays.asList(1, 2)).toArray(new String[0]));
        show(() -> new ArrayList<>(Integer.MAX_VALUE));
    }
}
