import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

public class Main {
    static final Field DATA;

    static {
        try {
            DATA = ArrayList.class.getDeclaredField("elementData");
            DATA.setAccessible(true);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    public static void main(String[] args) throws Exception {
        ArrayList<Character> list = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= 100; i++) {
            list.add('x');
            text.append('x');
            if (i % 17 == 0) System.out.println(((Object[]) DATA.get(list)).length + " " + text.capacity());
        }
        text.trimToSize();
        text.insert(0, 12.5);
        StringBuffer small = new StringBuffer(1).append("abcdefg");
        small.ensureCapacity(8);
        StringBuilder given = new StringBuilder("abc");
        System.out.println(text.capacity() + " " + small.capacity() + " " + given.capacity());
        given.setLength(20);
        System.out.append("capacity").append(' ').println(given.capacity());

        Stream<Character> stream = list.stream();
        try (stream; IntStream numbers = IntStream.of(1)) {
            System.out.println(stream.isParallel() + " " + numbers.sum());
        }
        try {
            stream.count();
        } catch (IllegalStateException e) {
            System.out.println(new InternalError(e) + " " + new ExceptionInInitializerError(e).getMessage());
        }

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutput out = new ObjectOutputStream(bytes)) {
            out.writeObject(new ArrayList<>(list.subList(0, 2)));
        }
        try (ObjectInput in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            System.out.println(in.readObject());
        }
        for (Class<?> c = ArrayList.class; c != null; c = c.getSuperclass()) System.out.println(Modifier.toString(c.getModifiers()) + " " + c);
        System.out.println(Main.class.getModifiers());
    }
}
