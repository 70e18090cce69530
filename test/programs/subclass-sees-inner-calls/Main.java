import java.util.*;

public class Main {
    static StringBuilder log = new StringBuilder();

    static class Spy extends ArrayList<String> {
        Spy() { super(Arrays.asList("a", "b", "c", "d")); }
        static void at(String name) { log.append(' ').append(name); }
        public int size() { at("size"); return super.size(); }
        public boolean isEmpty() { at("isEmpty"); return super.isEmpty(); }
        public String get(int i) { at("get"); return super.get(i); }
        public String set(int i, String e) { at("set"); return super.set(i, e); }
        public boolean add(String e) { at("add"); return super.add(e); }
        public void add(int i, String e) { at("addAt"); super.add(i, e); }
        public boolean addAll(Collection<? extends String> c) { at("addAll"); return super.addAll(c); }
        public boolean addAll(int i, Collection<? extends String> c) { at("addAllAt"); return super.addAll(i, c); }
        public String remove(int i) { at("removeAt"); return super.remove(i); }
        public boolean remove(Object o) { at("remove"); return super.remove(o); }
        protected void removeRange(int from, int to) { at("removeRange"); super.removeRange(from, to); }
        public boolean contains(Object o) { at("contains"); return super.contains(o); }
        public int indexOf(Object o) { at("indexOf"); return super.indexOf(o); }
        public int lastIndexOf(Object o) { at("lastIndexOf"); return super.lastIndexOf(o); }
        public void clear() { at("clear"); super.clear(); }
        public void ensureCapacity(int n) { at("ensureCapacity"); super.ensureCapacity(n); }
        public Object[] toArray() { at("toArray"); return super.toArray(); }
        public <T> T[] toArray(T[] a) { at("toArrayInto"); return super.toArray(a); }
        public Iterator<String> iterator() { at("iterator"); return super.iterator(); }
        public ListIterator<String> listIterator() { at("listIterator"); return super.listIterator(); }
        public ListIterator<String> listIterator(int i) { at("listIteratorAt"); return super.listIterator(i); }
    }

    static void call(int which, List<String> l) {
        List<String> two = Arrays.asList("b", "z");
        switch (which) {
            case 0: l.isEmpty(); break;
            case 1: l.contains("b"); break;
            case 2: l.containsAll(two); break;
            case 3: l.indexOf("b"); l.lastIndexOf("b"); break;
            case 4: l.get(0); l.set(0, "x"); break;
            case 5: l.add("x"); break;
            case 6: l.add(0, "x"); break;
            case 7: l.addAll(two); break;
            case 8: l.addAll(1, two); break;
            case 9: l.remove(0); break;
            case 10: l.remove("b"); break;
            case 11: l.removeAll(two); break;
            case 12: l.retainAll(two); break;
            case 13: l.clear(); break;
            case 14: l.toArray(); break;
            case 15: l.toArray(new String[0]); break;
            case 16: l.toString(); break;
            case 17: l.hashCode(); break;
            case 18: l.equals(Arrays.asList("a", "b", "c", "d")); l.equals(two); break;
            case 19: new ArrayList<String>(two).equals(l); break;
            case 20: for (String s : l) { } break;
            case 21: Iterator<String> it = l.iterator(); it.next(); it.remove(); break;
            case 22: ListIterator<String> li = l.listIterator(); li.next(); li.set("x"); li.add("y"); li.previous(); break;
            case 23: l.listIterator(1); break;
            case 24: l.subList(0, 1).clear(); break;
            case 25: new ArrayList<String>(l).addAll(l); break;
            case 26: new ArrayList<String>(two).removeAll(l); break;
            case 27: new ArrayList<String>(two).containsAll(l); break;
            case 28: new ArrayList<String>(two).subList(0, 1).addAll(l); break;
            default: new ArrayList<String>(Arrays.asList("a", "b", "c", "d")).equals(l);
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 60; i++) {
            List<String> list = i < 30 ? new Spy() : new Spy().subList(0, 3);
            log.setLength(0);
            call(i % 30, list);
            System.out.println(i + ":" + log);
        }
    }
}
