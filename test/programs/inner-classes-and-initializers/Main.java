import java.util.*;

public class Main {
    static List<String> log = new ArrayList<>();

    static int note(String what) {
        log.add(what);
        return log.size();
    }

    static abstract class Base {
        static { note("Base static"); }
        int first = note("Base field");

        Base() {
            note("Base ctor sees " + describe());
        }

        abstract String describe();

        static String kind() { return "base"; }
    }

    static class Derived extends Base {
        static final int CONSTANT = 3;
        static { note("Derived static"); }
        List<String> items = new ArrayList<>();
        int first = 99;

        Derived() { this("x"); note("Derived()"); }

        Derived(String... extra) { super(); Collections.addAll(items, extra); }

        @Override String describe() { return String.valueOf(items); }
    }

    interface Greeter {
        String name();
        default String greet() { return "hi " + name(); }
        static Greeter of(String name) { return () -> name; }
    }

    interface Loud extends Greeter {
        @Override default String greet() { return Greeter.super.greet().toUpperCase(); }
    }

    enum Growth {
        HALF("1.5x") { int next(int c) { return c + (c >> 1); } },
        DOUBLE("2x") { int next(int c) { return c * 2; } };

        private final String label;
        Growth(String label) { this.label = label; }
        abstract int next(int capacity);
        @Override public String toString() { return name().toLowerCase() + "(" + label + ")"; }
    }

    private int total = 10;

    class Counter {
        int total = 1;

        class Tick {
            int sum(int total) { return total + Counter.this.total + Main.this.total; }
        }
    }

    class Twice extends Counter {
        int outer() { return Main.this.total * 2 + total; }
    }

    public static void main(String[] args) {
        note("constant " + Derived.CONSTANT);
        Derived d = new Derived();
        System.out.println(log + " " + d.first + " " + ((Base) d).first + " " + Derived.kind());
        System.out.println(Greeter.of("a").greet() + " " + ((Loud) () -> "b").greet());
        for (Growth g : Growth.values()) System.out.println(g + " " + g.ordinal() + " " + g.next(10) + " " + g.getClass().getName() + " " + g.compareTo(Growth.valueOf("DOUBLE")));
        Main main = new Main();
        System.out.println(main.new Counter().new Tick().sum(100) + " " + main.new Twice().outer());
        int offset = 5;
        class Adder {
            int add(int n) { return n == 0 ? offset : new Adder().add(n - 1) + 1; }
        }
        List<Runnable> tasks = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            int round = i;
            tasks.add(() -> System.out.println(new Adder().add(round)));
            tasks.add(new Runnable() {
                int calls;
                public void run() { System.out.println(getClass().getName() + " " + (round + ++calls) + " " + new Adder().getClass().getName()); }
            });
        }
        tasks.forEach(Runnable::run);
        var point = new Object() { int x = 3; };
        outer:
        for (int i = 0; ; i++) {
            for (int j = 0; j < 5; j++) {
                if (j > i) continue outer;
                if (i == point.x) break outer;
                System.out.print(i * 10 + j + " ");
            }
        }
        try {
            Growth.valueOf("TRIPLE");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
