import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Comparator;

/** The real Arrays.sort on the scenarios of scenarios.ts, one a line: throwAt, lieEvery, then the keys. */
public class SortTrace implements Comparator<Integer> {
    private final int[] numbers;
    private int calls;
    private int compared;

    SortTrace(String[] words) {
        numbers = new int[words.length];
        for (int i = 0; i < words.length; i++) numbers[i] = Integer.parseInt(words[i]);
    }

    public int compare(Integer a, Integer b) {
        compared = 31 * (31 * compared + a) + b;
        if (calls++ == numbers[0]) throw new RuntimeException("comparator");
        int sign = Integer.signum(numbers[2 + a] - numbers[2 + b]);
        return numbers[1] > 0 && (compared >>> 8) % numbers[1] == 0 ? -sign : sign;
    }

    String trace() {
        Integer[] array = new Integer[numbers.length - 2];
        for (int i = 0; i < array.length; i++) array[i] = i;
        String thrown = "-";
        try {
            Arrays.sort(array, 3, array.length - 1, this);
        } catch (RuntimeException e) {
            thrown = e.getMessage();
        }
        int contents = 0;
        for (int position : array) contents = 31 * contents + position;
        return calls + " " + compared + " " + contents + " " + thrown;
    }

    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = in.readLine()) != null; ) System.out.println(new SortTrace(line.split(" ")).trace());
    }
}
