import java.util.*;
import java.util.function.*;
import java.util.regex.Pattern;
import java.util.stream.*;

/** Which of a subclass's methods, and of its elements', the collections call. */
public class SubclassCallbacks {
    static StringJoiner calls;

    static <T> T called(String name, T result) {
        calls.add(name);
        return result;
    }

    static <T> void show(String name, Supplier<T> make, Function<T, Object> work) {
        calls = new StringJoiner(" ");
        T subject = make.get();
        calls = new StringJoiner(" ");
        Object result = work.apply(subject);
        String seen = calls.toString();
        System.out.println(name + ": " + result + " [" + seen + "]");
    }

    static final List<String> LETTERS = List.of("a", "b", "c");

    static class Array extends ArrayList<String> {
        Array() { super(LETTERS); }
        public int size() { return called("size", super.size()); }
        public String get(int index) { return called("get", super.get(index)); }
        public String set(int index, String value) { return called("set", super.set(index, value)); }
        public String remove(int index) { return called("remove", super.remove(index)); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
    }

    static class Linked extends LinkedList<String> {
        Linked() { super(LETTERS); }
        public int size() { return called("size", super.size()); }
        public int indexOf(Object value) { return called("indexOf", super.indexOf(value)); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
    }

    static class Hashed extends HashSet<String> {
        Hashed() { super(LETTERS); }
        public int size() { return called("size", super.size()); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
    }

    static class Heap extends PriorityQueue<String> {
        Heap() { super(LETTERS); }
        public int size() { return called("size", super.size()); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
    }

    static class Ring extends ArrayDeque<String> {
        Ring() { super(LETTERS); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
        public boolean removeIf(Predicate<? super String> test) { return called("removeIf", super.removeIf(test)); }
    }

    static class Pile extends Stack<String> {
        Pile() { addAll(LETTERS); }
        public String get(int index) { return called("get", super.get(index)); }
        public Iterator<String> iterator() { return called("iterator", super.iterator()); }
    }

    static class Backwards extends ArrayList<String> {
        Backwards() { super(LETTERS); }
        public Spliterator<String> spliterator() { return called("spliterator", LETTERS.reversed().spliterator()); }
    }

    static class Computed extends AbstractList<String> {
        public int size() { return called("size", 2); }
        public String get(int index) { return called("get", "#" + index); }
    }

    static void collections() {
        List<Supplier<Collection<String>>> makers =
                List.of(Array::new, Linked::new, Hashed::new, Heap::new, Ring::new, Pile::new, Backwards::new);
        for (Supplier<Collection<String>> make : makers) {
            show("stream", make, c -> c.stream().toList());
            show("count", make, c -> Collections.unmodifiableCollection(c).stream().count());
            show("copy", make, ArrayList::new);
            show("contains", make, c -> c.contains("b"));
            show("retainAll", make, c -> c.retainAll(Set.of("b")));
        }
        show("computed", Computed::new, Object::toString);
        show("equals", Array::new, list -> new ArrayList<>(LETTERS).equals(list) && list.equals(LETTERS));
        show("sublist", Array::new, list -> list.subList(1, 3).set(0, "x") + list.subList(0, 2).toString());
        show("sublist remove", Array::new, list -> list.subList(1, 3).remove("c"));
        show("sublist removeIf", Array::new, list -> list.subList(1, 3).removeIf("b"::equals));
    }

    static class Counted extends LinkedHashMap<String, String> {
        Counted() { super(Map.of("a", "1")); }
        public int size() { return called("size", keySet().size()); }
        public String put(String key, String value) { return called("put", super.put(key, value)); }
    }

    static class Sorted extends TreeMap<String, String> {
        Sorted() { super(Map.of("a", "1")); }
        public String get(Object key) { return called("get", super.get(key)); }
        public String put(String key, String value) { return called("put", super.put(key, value)); }
        public String remove(Object key) { return called("remove", super.remove(key)); }
    }

    static void maps() {
        show("view size", Counted::new, Map::size);
        show("putFirst", Counted::new, map -> map.putFirst("b", "2") + " " + map.putLast("b", "3") + " " + map);
        show("replace", Sorted::new, map -> map.replace("a", "2"));
        show("head map", Sorted::new, map -> map.headMap("c").put("b", "2") + map.descendingMap().get("b"));
        show("key set", Sorted::new, map -> map.keySet().remove("a"));
    }

    record Key(int number) implements Comparable<Key> {
        public int hashCode() { return called("hash" + number, number % 10); }
        public boolean equals(Object other) { return called(this + "=" + other, toString().equals("" + other)); }
        public int compareTo(Key other) { return called(this + "<" + other, number - other.number); }
        public String toString() { return "" + number; }
    }

    static void keys() {
        List<Supplier<Map<Key, Key>>> makers = List.of(HashMap::new, LinkedHashMap::new, TreeMap::new);
        for (Supplier<Map<Key, Key>> make : makers) {
            show("fill", make, map -> {
                for (int number : new int[] {1, 11, 21, 2}) map.put(new Key(number), new Key(0));
                return map.get(new Key(1));
            });
        }
        for (Supplier<Map<Key, Key>> make : makers) {
            show("compute", make, map -> {
                map.put(new Key(1), null);
                map.computeIfAbsent(new Key(11), key -> map.getOrDefault(new Key(5), key));
                return map.get(new Key(11));
            });
        }
        Key key = new Key(7);
        show("same in array", () -> new ArrayList<>(List.of(key)), list -> list.contains(key));
        show("same in links", () -> new LinkedList<>(List.of(key)), list -> list.remove(key));
    }

    record Pair(Key first, Key second) {}

    /** Its text is not its characters. */
    static class Letters implements CharSequence {
        public int length() { return 2; }
        public char charAt(int index) { return (char) ('a' + index); }
        public CharSequence subSequence(int from, int to) { return "ab".substring(from, to); }
        public String toString() { return "letters"; }
    }

    static void values() {
        show("record", () -> new Pair(new Key(1), new Key(2)), pair -> pair.equals(new Pair(new Key(1), new Key(2))));
        show("same in constant", () -> new Key(7), key -> List.of(key, key, key).contains(key));
        show("constants", () -> new Key(7), key -> List.of(key).equals(List.of(key)));
        show("content", Letters::new, "ab"::contentEquals);
        show("pattern", Letters::new, text -> Pattern.matches("a.", text));
        show("joined", Letters::new, text -> Stream.of(text, text).collect(Collectors.joining()));
    }

    public static void main(String[] args) {
        collections();
        maps();
        keys();
        values();
    }
}
