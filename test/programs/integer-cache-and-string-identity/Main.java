import java.util.*;

public class Main {
    public static void main(String[] args) {
        List<Integer> a = new ArrayList<>(), b = new ArrayList<>();
        for (int v : new int[] {127, 128, -128, -129}) {
            a.add(v);
            b.add(v);
        }
        for (int i = 0; i < a.size(); i++) {
            System.out.println(a.get(i) + ": " + (a.get(i) == b.get(i)) + " " + a.get(i).equals(b.get(i)) + " " + (a.get(i) == (int) b.get(i)) + " " + (a.get(i) == a.get(i)));
        }
        List<Short> shorts = new ArrayList<>();
        for (short s = 0; s < 3; s++) shorts.add(s);
        short one = 1;
        System.out.println(shorts.contains(one) + " " + shorts.contains(one + 0) + " " + shorts.remove((Short) one) + " " + shorts);
        List<Character> letters = new ArrayList<>(Arrays.asList('a', 'b', 'c'));
        try {
            letters.remove('b');
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        letters.remove(Character.valueOf('b'));
        List<Long> ids = new ArrayList<>(List.of(1L, 2L));
        long id = 1;
        System.out.println(letters + " " + ids.remove(id) + " " + ids + " " + ids.indexOf(2));
        String literal = "java", built = new String("java"), half = "ja";
        final String fixed = "ja";
        List<String> words = new ArrayList<>(List.of(literal, built, half + "va", fixed + "va", built.intern(), " java ".trim(), literal.trim(), new StringBuilder("java").toString()));
        for (String word : words) System.out.print((word == literal) + " ");
        System.out.println(words.lastIndexOf("java"));
        Integer count = 127, same = count;
        count++;
        count += 2;
        System.out.println(count + " " + same + " " + (new Integer(1) == new Integer(1)) + " " + Double.valueOf(0.0).equals(-0.0) + " " + List.of(Double.NaN).contains(Double.NaN));
        List<Integer> holes = new ArrayList<>(Arrays.asList(1, null));
        try {
            int sum = holes.get(0) + holes.get(1);
            System.out.println(sum);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
        Integer picked = holes.size() > 1 ? holes.get(1) : 0;
        System.out.println(picked);
    }
}
