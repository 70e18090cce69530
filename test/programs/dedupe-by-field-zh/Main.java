import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

public class Main {
    static class User {
        private Long id;
        private String name;

        User(Long id, String name) { this.id = id; this.name = name; }
        public Long getId() { return id; }
        public String getName() { return name; }
        @Override public String toString() { return "User{" + "id=" + id + ", name='" + name + '\'' + '}'; }
    }

    private static <T> Predicate<T> distinctByKey(Function<? super T, ?> keyExtractor) {
        Map<Object, Boolean> seen = new ConcurrentHashMap<>();
        Set<Object> keys = ConcurrentHashMap.newKeySet();
        return t -> seen.putIfAbsent(keyExtractor.apply(t), Boolean.TRUE) == null & keys.add(keyExtractor.apply(t));
    }

    public static void main(String[] args) {
        List<User> users = new ArrayList<>(Arrays.asList(new User(200L, "张三"), new User(1L, "李四"), new User(200L, "王五"), new User(1L, "赵六")));
        System.out.println(users.stream().filter(distinctByKey(User::getId)).collect(Collectors.toList()));
        System.out.println(users.stream().collect(Collectors.collectingAndThen(
                Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(User::getId))), ArrayList::new)).size());
        // 用 == 比较 Long，200 的没去掉
        for (int i = 0; i < users.size() - 1; i++)
            for (int j = users.size() - 1; j > i; j--)
                if (users.get(j).getId() == users.get(i).getId()) users.remove(j);
        System.out.println(users);
    }
}
