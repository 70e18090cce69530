import java.util.*;

public class Main {
    public static void main(String[] args) {
        System.out.printf("%5d|%-5d|%05d|%,d|%+d|%x|%X|%o|%08x%n", 42, 42, -42, 1234567890123L, 5, -1, 255, 8, 255);
        System.out.printf("%.2f|%8.3f|%-8.1f|%,.2f|%.0f|%f|%e|%.2E|%5.1f%%|%06.2f%n", 1.005, Math.PI, 0.25, 1234567.891, 0.5, 1f / 3, 12345.678, 0.00012, 99.95, -1.5);
        System.out.printf("%.1f %.3f %.2f %.2f %.1f %(d %f%n", 0.05, 0.0004, 9.999, 0.0, -0.04, -3, 1e10);
        System.out.printf("%s|%10s|%-10s|%.3s|%S|%b|%b|%c|%c|%n", null, "hi", List.of(1), "abcdef", "up", null, "x", 'z', 65);
        System.out.printf("%2$s %1$s %<s %s%n", "a", "b");
        System.out.println(String.format(Locale.US, "%6.2f", 2.0) + "%s=%d".formatted("k", 1));
        try {
            System.out.printf("before %d after%n", 1.5);
        } catch (IllegalFormatConversionException e) {
            System.out.println(e.getMessage());
        }
        try {
            System.out.println(String.format("%s %s", 1));
        } catch (MissingFormatArgumentException e) {
            System.out.println(e.getMessage());
        }
        System.out.println("""
            | size | "cap" |
              indented\tline \
            joined
            """ + "-".repeat(10));
        System.out.println(Arrays.asList("a,b,,c,,".split(",")) + " " + Arrays.asList(" a  b".split("\\s+")) + " " + Arrays.asList("a.b".split(".")) + " " + Arrays.asList("abc".split("")) + " " + "".split(",").length + " " + Arrays.asList("a|b|c".split("\\|", 2)));
        System.out.println("[a, b]".replaceAll("[\\[\\]]", "") + " " + "x1y22".replaceAll("(\\d+)", "<$1>") + " " + "a-b".replace('-', '+') + " " + "Abc".compareTo("abd") + " " + "Abc".compareToIgnoreCase("abd") + " " + String.join("/", List.of("x", "y")));
        StringBuilder sb = new StringBuilder();
        for (int i = 0; i < 3; i++) sb.append(i).append(", ");
        sb.setLength(sb.length() - 2);
        System.out.println(sb.insert(0, '[').append(']').reverse().deleteCharAt(0) + " " + new StringJoiner(";", "{", "}").add("a").add("b") + " " + "hey".chars().sum());
        try {
            "abc".substring(2, 9);
        } catch (StringIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            "abc".charAt(3);
        } catch (StringIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
    }
}
