import java.util.*;

public class Main {
    interface Command {
        void apply(List<String> doc);
        default Command andThen(Command next) { return d -> { apply(d); next.apply(d); }; }
    }

    private final List<List<String>> history = new ArrayList<>(List.of(new ArrayList<>()));
    private int position;

    void execute(Command c) {
        history.subList(position + 1, history.size()).clear();
        List<String> next = new ArrayList<>(history.get(position++));
        c.apply(next);
        history.add(next);
    }

    public static void main(String[] args) {
        Main editor = new Main();
        Command type = d -> d.add("w" + d.size());
        editor.execute(type.andThen(type));
        editor.execute(Collections::reverse);
        editor.position--;
        editor.execute(d -> d.replaceAll(String::toUpperCase));
        System.out.println(editor.history + " at " + editor.position);
        editor.history.stream().mapToInt(Collection::size).forEachOrdered(System.out::print);
        editor.position += 2;
        editor.execute(List::clear);
    }
}
