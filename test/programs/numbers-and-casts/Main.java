public class Main {
    static final int LIMIT = 1 << 4;
    static final String NAME = "cap" + LIMIT;

    public static void main(String[] args) {
        int max = Integer.MAX_VALUE, old = 1_500_000_000;
        System.out.println(max + 1 + " " + (old + (old >> 1)) + " " + (old * 3 / 2 + 1) + " " + (old * 3L / 2 + 1));
        System.out.println(-7 / 2 + " " + -7 % 2 + " " + (-7 >>> 28) + " " + (1 << 35) + " " + (1L << 35) + " " + (-1L >>> 60) + " " + ~5);
        System.out.println((max) - 8 + " " + (old) + 1 + " " + (int) -3.9 + " " + (int) 1e20 + " " + (long) Double.NaN + " " + (byte) 200 + " " + (char) 66 + (short) 70000);
        System.out.println(Integer.MIN_VALUE / -1 + " " + Math.abs(Integer.MIN_VALUE) + " " + -2147483648 + " " + 0xFFFFFFFF + " " + 017 + " " + 0b101 + " " + Long.MIN_VALUE);
        char c = 'a';
        c += 2;
        c++;
        byte b = 127;
        b++;
        short s = 10;
        s *= 1.5;
        int i = 5;
        i += 3.7;
        i = i++ + ++i;
        System.out.println(c + " " + (c + 1) + " " + (char) (c + 1) + " " + b + " " + s + " " + i + " " + ('a' + 'b') + 'c');
        System.out.println(0.1 + 0.2 + " " + 1.0 / 3 + " " + 100.0 + " " + 1e7 + " " + 1234567.0 + " " + 0.001 + " " + 0.0001 + " " + -0.0 + " " + 1 / 0.0 + " " + 0.0 / 0);
        System.out.println(0.1f + 0.2f + " " + 1f / 3 + " " + (double) 0.1f + " " + 1.5e10 + " " + Float.MAX_VALUE + " " + Double.MIN_VALUE + " " + Float.MIN_VALUE + " " + 5 % 1.5 + " " + 16777216f);
        System.out.println(Math.round(2.5) + " " + Math.round(-2.5) + " " + Math.ceil(10 / 3.0) + " " + (int) Math.ceil(7 / 2) + " " + Math.pow(2, 10) + " " + Math.pow(1.5, 4) + " " + Math.floorMod(-1, 5) + " " + Math.max(1, 2L));
        System.out.println(true ? 1 : 2.0);
        System.out.println(true ? 'x' : 0);
        System.out.println(false ? i : 'x');
        Object o = true ? Integer.valueOf(1) : Double.valueOf(2);
        System.out.println(o + " " + (NAME == "cap16") + " " + Long.hashCode(-5L) + " " + Double.valueOf(1.5).hashCode() + " " + Boolean.TRUE.hashCode() + " " + "hello".hashCode());
        System.out.println(Integer.toBinaryString(-8) + " " + Integer.toHexString(255) + " " + Integer.parseInt("-42") + " " + Long.parseLong("9000000000") + " " + Double.parseDouble("2.50") + " " + Integer.highestOneBit(100));
        for (String text : new String[] {"12a", "", " 1", "99999999999", null}) {
            try {
                System.out.println(Integer.parseInt(text));
            } catch (NumberFormatException e) {
                System.out.println(e);
            }
        }
        try {
            System.out.println(Math.addExact(max, 1));
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(i / (i - i));
    }
}
