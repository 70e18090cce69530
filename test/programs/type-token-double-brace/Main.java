import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.*;

public class Main {
    public static void main(String[] args) {
        List<String> plain = new ArrayList<String>();
        List<String> token = new ArrayList<String>() { };
        System.out.println(plain.getClass().getGenericSuperclass());
        Type t = token.getClass().getGenericSuperclass();
        System.out.println(t + " " + ((ParameterizedType) t).getActualTypeArguments()[0].getTypeName());
        System.out.println(Arrays.toString(plain.getClass().getTypeParameters()));
    }
}
