import java.util.*;

public class Main {
    public static void main(String[] args) {
        List<String> list = new ArrayList<>(Arrays.asList("a", "b", "c"));
        Object[] slots = list.toArray();
        System.out.println(slots instanceof String[]);
        System.out.println(list.subList(0, 1).getClass().getEnclosingClass().getSimpleName());
        System.out.println(list.iterator().getClass().getSimpleName() + " " + list.listIterator().getClass().getSimpleName());
    }
}
