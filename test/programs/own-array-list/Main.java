import java.util.*;

public class Main {
    static class MyList<E> implements Iterable<E> {
        private Object[] data = {};
        private int size, modCount;

        void add(E e) {
            if (size == data.length) data = Arrays.copyOf(data, Math.max(2, size + (size >> 1)));
            data[size++] = e;
            modCount++;
        }

        @SuppressWarnings("unchecked")
        E remove(int i) {
            E old = (E) data[Objects.checkIndex(i, size)];
            System.arraycopy(data, i + 1, data, i, size - i - 1);
            data[--size] = null;
            modCount++;
            return old;
        }

        public Iterator<E> iterator() { return new Itr(); }

        private class Itr implements Iterator<E> {
            int cursor, expected = modCount;
            public boolean hasNext() { return cursor != size; }
            @SuppressWarnings("unchecked")
            public E next() {
                if (expected != modCount) throw new ConcurrentModificationException("changed");
                return (E) data[cursor++];
            }
        }
    }

    static class Range extends AbstractList<Integer> implements RandomAccess {
        public Integer get(int i) { return i * i; }
        public int size() { return 4; }
    }

    static class Counting<E> extends ArrayList<E> {
        int added;
        @Override public boolean add(E e) { added++; return super.add(e); }
        @Override public boolean addAll(Collection<? extends E> c) { added += c.size(); return super.addAll(c); }
        @Override public void sort(Comparator<? super E> c) { System.out.println("sort " + (c == null)); super.sort(c); }
        @Override public Iterator<E> iterator() { System.out.println("iterator"); return super.iterator(); }
        int changes() { return this.modCount; }
    }

    static class Names extends ArrayList<String> implements Comparable<Names> {
        Names(String... names) { super(Arrays.asList(names)); }
        @Override public boolean contains(Object o) { return stream().anyMatch(((String) o)::equalsIgnoreCase); }
        @Override public String get(int i) { return super.get(i < 0 ? size() + i : i); }
        @Override public String toString() { return "Names" + super.toString(); }
        public int compareTo(Names other) { return size() - other.size(); }
    }

    public static void main(String[] args) {
        MyList<String> mine = new MyList<>();
        for (char c = 'a'; c < 'f'; c++) mine.add("" + c);
        mine.remove(1);
        mine.forEach(System.out::print);
        System.out.println(Arrays.toString(mine.data));
        try { mine.iterator().remove(); } catch (UnsupportedOperationException e) { System.out.println(e); }
        List<Integer> squares = new Range();
        System.out.println(squares + " " + squares.indexOf(4) + squares.subList(1, 3) + new ArrayList<>(squares).equals(squares) + squares.stream().mapToInt(i -> i).sum());
        Counting<Integer> counting = new Counting<>();
        counting.addAll(squares);
        Collections.addAll(counting, 3, 2);
        Collections.sort(counting);
        counting.forEach(System.out::print);
        System.out.println(counting + " " + counting.added + " " + counting.changes() + " " + ((Counting<?>) counting.clone()).added);
        Names names = new Names("Ann", "Bo");
        List<String> other = new ArrayList<>(List.of("ann", "cy"));
        other.removeAll(names);
        System.out.println(other + names.get(-1) + Collections.max(List.of(names, new Names())) + names.equals(List.of("Ann", "Bo")));
        int[][] grid = new int[2][3];
        grid[1][2] = 7;
        List<int[]> rows = new ArrayList<>(Arrays.asList(grid));
        rows.sort((p, q) -> q[2] - p[2]);
        @SuppressWarnings("unchecked") List<Integer>[] graph = new ArrayList[2];
        Arrays.setAll(graph, i -> new ArrayList<>(List.of(i)));
        System.out.println(Arrays.deepToString(rows.toArray(new int[0][])) + rows.contains(grid[0].clone()) + rows.indexOf(grid[0]) + Arrays.toString(graph));
        for (String s : mine) mine.add(s);
    }
}
