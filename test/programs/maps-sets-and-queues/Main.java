import java.util.*;

public class Main {
    record Point(int x, int y) {}

    public static void main(String[] args) {
        List<String> words = Arrays.asList("the quick brown fox jumps over the lazy dog and runs far away from that very angry farmer".split(" "));
        System.out.println(new HashSet<>(words) + "\n" + new ArrayList<>(new LinkedHashSet<>(words)) + "\n" + new TreeSet<>(words).first());
        Map<Character, List<String>> index = new HashMap<>();
        Map<String, Integer> counts = new HashMap<>(), merged = new HashMap<>();
        for (String w : words) {
            index.computeIfAbsent(w.charAt(0), k -> new ArrayList<>()).add(w);
            counts.put(w, counts.getOrDefault(w, 0) + 1);
            merged.merge(w, 1, Integer::sum);
        }
        System.out.println(index + "\n" + counts + "\n" + merged + "\n" + new HashMap<>(index).keySet() + " " + counts.equals(merged));
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));
        System.out.println(entries.subList(0, 3));
        counts.values().removeIf(n -> n == 1);
        merged.keySet().retainAll(List.of("fox", "dog"));
        System.out.println(counts + " " + merged);
        Random random = new Random(42);
        for (int size : new int[] {3, 12, 13, 24, 50}) {
            List<Integer> numbers = new ArrayList<>();
            while (numbers.size() < size) numbers.add(random.nextInt(2000) - 1000);
            Map<Integer, Integer> small = new HashMap<>(2);
            for (int n : numbers) small.put(n, 0);
            System.out.println(new HashSet<>(numbers) + " " + new HashMap<>(small).keySet());
        }
        System.out.println(random.nextDouble() + " " + random.nextLong() + " " + random.nextBoolean() + " " + random.nextInt(16) + " " + random.nextFloat());
        System.out.println(new HashSet<>(List.of(new Point(1, 2), new Point(0, 5), new Point(1, 2))) + " " + new HashSet<>(List.of(2.5, 1.0, 3L)));
        List<Integer> key = new ArrayList<>(List.of(1));
        Map<List<Integer>, String> byList = new HashMap<>();
        byList.put(key, "v");
        key.add(2);
        System.out.println(byList.get(key) + " " + byList.get(List.of(1)) + " " + byList);
        try {
            for (String w : merged.keySet()) merged.remove(w);
        } catch (ConcurrentModificationException e) {
            System.out.println("CME " + merged);
        }
        Map<Integer, String> lru = new LinkedHashMap<>(16, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<Integer, String> eldest) { return size() > 2; }
        };
        lru.put(1, "a"); lru.put(2, "b"); lru.get(1); lru.put(3, "c");
        TreeMap<String, Integer> tree = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        tree.put("b", 1); tree.put("A", 2); tree.put("B", 3);
        System.out.println(lru + " " + tree + " " + tree.firstEntry() + " " + tree.ceilingKey("aa") + " " + Map.of("k", 1));
        Deque<Integer> deque = new ArrayDeque<>(List.of(1, 2));
        deque.push(0); deque.offer(3);
        PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(5, 3, 8, 1, 9, 2));
        heap.add(0); heap.poll(); heap.remove(3);
        Stack<Integer> stack = new Stack<>();
        stack.push(1); stack.push(2); stack.add(0, 7);
        System.out.println(deque.pollLast() + " " + deque + " " + heap + " " + stack.pop() + stack.search(7) + " " + stack);
        Vector<Integer> vector = new Vector<>(2);
        for (int i = 0; i < 5; i++) { vector.addElement(i); System.out.print(vector.capacity() + " "); }
        for (Enumeration<Integer> e = vector.elements(); e.hasMoreElements(); ) vector.remove(e.nextElement());
        List<Integer> deck = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7));
        Collections.rotate(deck, -2); System.out.print(deck); Collections.rotate(deck, 10); System.out.print(deck);
        Collections.shuffle(deck, new Random(1)); Collections.swap(deck, 0, 6);
        System.out.println(vector + " " + deck + Collections.binarySearch(deck, 4) + Collections.indexOfSubList(deck, deck.subList(2, 4)));
        Collections.copy(new ArrayList<Integer>(10), deck);
    }
}
