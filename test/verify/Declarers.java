import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Prints the superclass of each class that is named, or the declarer of each method (`add:int,Object`) of ArrayList. */
public class Declarers {
    public static void main(String[] args) throws Exception {
        for (String arg : args) {
            String[] parts = arg.split(":", -1);
            System.out.println(parts.length == 1 ? Class.forName(arg).getSuperclass().getName() : declarer(parts[0], parts[1]));
        }
        List<Object> list = new ArrayList<Object>();
        for (Object made : new Object[] {list.iterator(), list.listIterator(), list.subList(0, 0)}) {
            System.out.println(made.getClass().getName());
        }
    }

    private static String declarer(String name, String parameters) {
        for (Class<?> type = ArrayList.class; type != Object.class; type = type.getSuperclass()) {
            if (declares(type, name, parameters)) return type.getSimpleName();
        }
        return declares(List.class, name, parameters) ? "List" : null;
    }

    private static boolean declares(Class<?> type, String name, String parameters) {
        for (Method method : type.getDeclaredMethods()) {
            StringBuilder names = new StringBuilder();
            for (Class<?> parameter : method.getParameterTypes()) names.append(',').append(parameter.getSimpleName());
            if (method.getName().equals(name) && names.toString().replaceFirst(",", "").equals(parameters)) return true;
        }
        return false;
    }
}
