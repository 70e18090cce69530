import java.io.*;
import java.util.*;

public class Main {
    enum Size { S, L }

    static class Named {
        String origin = "constructor";
    }

    static class Order extends Named implements Serializable {
        int id;
        long stamp = 1L << 40;
        double price = 1.5;
        Size size = Size.L;
        transient List<String> cache = new ArrayList<>();
        List<Object> lines = new ArrayList<>();
        int[] codes = {1, 2};
        Order self = this;
    }

    static class Compact implements Serializable {
        private static final long serialVersionUID = 7L;
        transient Object[] slots = new Object[10];
        int size;

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeInt(slots.length);
            for (int i = 0; i < size; i++) out.writeObject(slots[i]);
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            slots = new Object[in.readInt() / 5];
            for (int i = 0; i < size; i++) slots[i] = in.readObject();
        }
    }

    static class Tagged extends ArrayList<String> {
        String tag = "t";
    }

    record Point(int x, String label) implements Serializable {}

    static byte[] bytes(Object o) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(sink)) {
            out.writeObject(o);
        }
        return sink.toByteArray();
    }

    @SuppressWarnings("unchecked")
    static <T> T copy(T o) throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(o)))) {
            return (T) in.readObject();
        }
    }

    public static void main(String[] args) throws Exception {
        Order order = new Order();
        order.origin = "changed";
        order.lines.addAll(Arrays.asList("a", 1, 2L, 'c', 1.5f, true, null, "a", new Point(1, "p")));
        Order back = copy(order);
        System.out.println(bytes(order).length + " " + back.origin + back.stamp + back.price + (back.size == Size.L) + back.cache + back.lines + back.codes[1] + (back.self == back));
        Compact compact = new Compact();
        compact.slots[compact.size++] = "x";
        System.out.println(Arrays.toString(bytes(compact)) + Arrays.toString(copy(compact).slots));
        System.out.println(Arrays.hashCode(bytes(new ArrayList<>(List.of(1L, 2.0, 'c', true, (short) 1, (byte) 2, 3f, Size.S, "s", 1000, 1000)))));
        Tagged tagged = new Tagged();
        tagged.add("e");
        System.out.println(copy(tagged) + copy(tagged).tag + bytes(tagged).length + " " + bytes(Arrays.asList("a", "b")).length + copy(Arrays.asList(1)).getClass());
        Map<String, List<Integer>> map = new HashMap<>();
        map.put("k", new LinkedList<>(List.of(1)));
        System.out.println(copy(map) + " " + copy(Collections.unmodifiableList(tagged)) + copy(List.of(1, 2)));
        String captured = args.length + "";
        System.out.println(bytes(new ArrayList<String>() {{ add(captured); }}).length);
        bytes(new ArrayList<>(List.of(new Named())));
    }
}
