import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        String csv = "id,name\n1,Ann\n2,Bo,extra\n\n";
        List<List<String>> rows = new ArrayList<>();
        try (BufferedReader in = new BufferedReader(new StringReader(csv))) {
            String line;
            while ((line = in.readLine()) != null) rows.add(Arrays.asList(line.split(",")));
        }
        System.out.println(rows);
        Scanner scanner = new Scanner("3 10 20 thirty");
        ArrayList<Integer> numbers = new ArrayList<>(scanner.nextInt());
        while (scanner.hasNextInt()) numbers.add(scanner.nextInt());
        System.out.println(numbers + " " + scanner.next() + " " + scanner.hasNext());
        scanner.close();
        rows.get(1).add("x");
    }
}
