import java.lang.reflect.*;
import java.util.*;

public class Main {
    static Object peek(Object o, String name) throws Exception {
        for (Class<?> c = o.getClass(); c != null; c = c.getSuperclass()) {
            try {
                Field f = c.getDeclaredField(name);
                f.setAccessible(true);
                return f.get(o);
            } catch (NoSuchFieldException e) {
                // ask the superclass
            }
        }
        return "none";
    }

    public static void main(String[] args) throws Exception {
        List<Integer> big = new ArrayList<>();
        for (int i = 0; i < 100; i++) big.add(i);
        List<Integer> outer = big.subList(10, 20);
        List<Integer> inner = outer.subList(2, 4);
        inner.add(-1);
        for (List<Integer> view : Arrays.asList(outer, inner))
            System.out.println(peek(view, "modCount") + " " + peek(view, "offset") + " " + peek(view, "size") + " "
                + (peek(view, "root") == big) + " " + peek(view, "parent") + " " + peek(view, "elementData"));
        for (Field f : inner.getClass().getDeclaredFields()) System.out.println(f);
        System.out.println(peek(Arrays.asList(1, 2), "modCount"));
    }
}
