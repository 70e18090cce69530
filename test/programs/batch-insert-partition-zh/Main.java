import java.util.*;
import java.util.function.Consumer;
import java.util.stream.*;

public class Main {
    private static <T> List<List<T>> partition(final List<T> list, final int size) {
        return new AbstractList<List<T>>() {
            @Override public List<T> get(int index) {
                int start = index * size;
                return list.subList(start, Math.min(start + size, list.size()));
            }

            @Override public int size() {
                return (int) Math.ceil((double) list.size() / size);
            }
        };
    }

    static <T> void inBatches(List<T> rows, int n, Consumer<? super List<T>> dao) {
        for (List<T> batch : partition(rows, n)) dao.accept(batch);
    }

    public static void main(String[] args) {
        List<Long> ids = LongStream.rangeClosed(1, 7).boxed().collect(Collectors.toList());
        inBatches(ids, 3, b -> System.out.println("插入 " + b));
        List<List<Long>> parts = Stream.iterate(0, n -> n + 1).limit(3)
                .map(i -> ids.stream().skip(i * 3L).limit(3).collect(Collectors.toList())).collect(Collectors.toList());
        System.out.println(parts);
        // 插完就 clear，结果丢了数据
        inBatches(ids, 3, b -> {
            System.out.println("插入并清空 " + b);
            b.clear();
        });
    }
}
