import java.lang.reflect.*;
import java.util.*;
import java.util.function.*;

public class Main {
    static void show(String name, Class<?>... types) {
        String declared = "declared";
        try {
            ArrayList.class.getDeclaredMethod(name, types);
        } catch (NoSuchMethodException e) {
            declared = "not declared";
        }
        try {
            Method m = ArrayList.class.getMethod(name, types);
            System.out.println(name + "/" + m.getParameterCount() + " " + declared + ", " + m.getDeclaringClass().getName());
        } catch (NoSuchMethodException e) {
            System.out.println(name + " " + declared + ", not public");
        }
    }

    public static void main(String[] args) throws Exception {
        String plain = "size isEmpty clear clone iterator listIterator spliterator toArray toString hashCode trimToSize"
            + " getFirst getLast removeFirst removeLast";
        for (String name : plain.split(" ")) show(name);
        for (String name : "add remove contains indexOf lastIndexOf equals addFirst addLast".split(" ")) show(name, Object.class);
        for (String name : "get remove listIterator ensureCapacity".split(" ")) show(name, int.class);
        for (String name : "addAll removeAll retainAll containsAll".split(" ")) show(name, Collection.class);
        show("add", int.class, Object.class);
        show("set", int.class, Object.class);
        show("addAll", int.class, Collection.class);
        show("subList", int.class, int.class);
        show("removeRange", int.class, int.class);
        show("toArray", Object[].class);
        show("sort", Comparator.class);
        show("forEach", Consumer.class);
        show("removeIf", Predicate.class);
        show("replaceAll", UnaryOperator.class);
        for (Field f : ArrayList.class.getDeclaredFields()) System.out.println(f);
    }
}
