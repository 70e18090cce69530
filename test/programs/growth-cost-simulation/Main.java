import java.util.function.IntUnaryOperator;
import java.util.*;

public class Main {
    private enum Policy {
        JDK6("old*3/2+1", c -> c * 3 / 2 + 1), JDK7("old+old/2", c -> c + (c >> 1)), VECTOR("old*2", c -> c << 1);

        final String formula;
        final IntUnaryOperator next;

        Policy(String formula, IntUnaryOperator next) {
            this.formula = formula;
            this.next = next;
        }
    }

    public static void main(String[] args) {
        final int n = 1_000_000;
        System.out.printf("%-8s %-10s %7s %12s %8s%n", "policy", "formula", "resizes", "copies", "waste");
        for (Policy p : Policy.values()) {
            int capacity = 10, resizes = 0;
            long copies = 0;
            for (; capacity < n; resizes++) {
                copies += capacity;
                capacity = p.next.applyAsInt(capacity);
            }
            System.out.printf("%-8s %-10s %7d %,12d %7.1f%%  %.3f per add%n", p, p.formula, resizes, copies, 100.0 * (capacity - n) / capacity, copies / (float) n);
        }
        System.out.println("predicted " + (int) Math.ceil(Math.log(n / 10.0) / Math.log(1.5)) + ", " + Math.round(10 * Math.pow(1.5, 20)));
    }
}
