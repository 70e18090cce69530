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
                System.out.println("not in " + c.getSimpleName() + ": " + e.getMessage());
            }
        }
        return null;
    }

    public static void main(String[] args) throws Exception {
        ArrayList<String> a = new ArrayList<>(), b = new ArrayList<>(0);
        System.out.println((peek(a, "elementData") == peek(b, "elementData")) + " " + (peek(a, "elementData") == peek(a, "DEFAULTCAPACITY_EMPTY_ELEMENTDATA")) + " " + peek(a, "DEFAULT_CAPACITY"));
        a.addAll(List.of("x", "y", "z"));
        Iterator<String> it = a.iterator();
        it.next();
        a.remove(0);
        System.out.println(peek(a, "modCount") + " " + peek(it, "expectedModCount") + " " + peek(it, "cursor") + " " + peek(it, "lastRet") + " " + peek(a, "nothing"));
        for (Field f : ArrayList.class.getDeclaredFields()) System.out.println(Modifier.toString(f.getModifiers()) + " " + f.getType().getSimpleName() + " " + f.getName());
        for (Class<?> c = ArrayList.class; c != null; c = c.getSuperclass()) System.out.println(c + " " + Arrays.toString(c.getInterfaces()));
        Field size = ArrayList.class.getDeclaredField("size");
        size.setAccessible(true);
        size.setInt(a, 4);
        System.out.println(a + " " + Array.getLength(peek(a, "elementData")) + " " + List.class.isAssignableFrom(a.getClass()) + " " + it.getClass().getName());
        Method remove = List.class.getMethod("remove", int.class);
        try {
            remove.invoke(a, 9);
        } catch (InvocationTargetException e) {
            System.out.println(e.getMessage() + " " + e.getCause());
        }
        String[] typed = (String[]) Array.newInstance(String.class, 5);
        System.out.println(Arrays.toString(a.toArray(typed)) + typed.getClass().getComponentType() + " " + int[].class.getName() + " " + Map.Entry.class.getCanonicalName());
        Spliterator<String> all = a.spliterator(), half = all.trySplit();
        System.out.println(half.estimateSize() + " " + all.hasCharacteristics(Spliterator.SUBSIZED) + " " + half.tryAdvance(System.out::print));
        peek(new Vector<>(), "elementData");
        ArrayList.class.getDeclaredField("elementData").get(a);
    }
}
