import java.math.BigInteger;
import java.util.*;

public class Main {
    public static void main(String[] args) {
        List<BigInteger> capacities = new ArrayList<>(List.of(BigInteger.TEN));
        BigInteger two = new BigInteger("2");
        for (int i = 0; i < 120; i++) capacities.add(capacities.get(i).add(capacities.get(i).divide(two)));
        BigInteger last = Collections.max(capacities);
        System.out.println(last + " " + last.intValue() + " " + last.longValue() + " " + capacities.get(9).doubleValue());
        System.out.println(capacities.indexOf(BigInteger.valueOf(49)) + " " + capacities.subList(0, 3).hashCode());
        BigInteger debt = BigInteger.ONE.subtract(two.pow(70));
        System.out.println(debt.mod(BigInteger.TEN) + " " + debt.remainder(BigInteger.TEN) + " " + debt.multiply(debt).signum());
        System.out.println(BigInteger.valueOf(Integer.MIN_VALUE).hashCode() + " " + (BigInteger.valueOf(10) == BigInteger.TEN));

        int wrapped = 1796357452 + (1796357452 >> 1);
        System.out.println(wrapped + " " + Integer.toUnsignedString(wrapped) + " " + Integer.toUnsignedLong(wrapped));
        try {
            Objects.checkFromToIndex(2, 1, 3);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new IndexOutOfBoundsException(7));
        last.divide(BigInteger.ZERO);
    }
}
