import java.util.*;
import java.util.function.*;

/** How far a traversal gets once its collection has changed, and what a method makes of its own receiver. */
public class ChangedWhileRead {
    static final List<Integer> NUMBERS = List.of(1, 2, 3, 4);

    static Map<String, BiConsumer<Collection<Integer>, Consumer<Integer>>> traversals() {
        Map<String, BiConsumer<Collection<Integer>, Consumer<Integer>>> all = new LinkedHashMap<>();
        all.put("forEach", Collection::forEach);
        all.put("rest", (c, action) -> c.iterator().forEachRemaining(action));
        all.put("stream", (c, action) -> c.stream().forEach(action));
        all.put("match", (c, action) -> c.stream().peek(action).anyMatch(number -> false));
        all.put("spliterator", (c, action) -> c.spliterator().forEachRemaining(action));
        return all;
    }

    static <T> void compare(String name, Supplier<T> make, Function<T, Collection<Integer>> view, Consumer<T> add) {
        for (boolean adds : new boolean[] {true, false}) {
            StringBuilder line = new StringBuilder(name + (adds ? " add" : " remove"));
            traversals().forEach((label, traversal) -> {
                T subject = make.get();
                line.append(" | ").append(label);
                try {
                    traversal.accept(view.apply(subject), number -> {
                        line.append(' ').append(number);
                        if (number == null || number != 3) return;
                        if (adds) add.accept(subject);
                        else view.apply(subject).remove(1);
                    });
                } catch (ConcurrentModificationException e) {
                    line.append('!');
                }
            });
            System.out.println(line);
        }
    }

    static void collection(String name, Function<List<Integer>, Collection<Integer>> make) {
        compare(name, () -> make.apply(NUMBERS), c -> c, c -> c.add(9));
    }

    static void map(String name, Function<Map<Integer, Integer>, Map<Integer, Integer>> make) {
        Map<Integer, Integer> entries = new TreeMap<>(Map.of(1, 1, 2, 2, 3, 3, 4, 4));
        compare(name, () -> make.apply(entries), Map::keySet, map -> map.put(5, 5));
        Map<Integer, Integer> map = make.apply(entries);
        List<Integer> seen = new ArrayList<>();
        try {
            map.forEach((key, value) -> {
                seen.add(key);
                map.remove(3);
            });
        } catch (ConcurrentModificationException e) {
            System.out.println(name + " entries " + seen);
        }
    }

    static void ownArgument() {
        for (int offset = 0; offset <= 4; offset++) {
            StringBuilder whole = new StringBuilder("abcd");
            StringBuilder part = new StringBuilder("aé€d");
            System.out.println(whole.insert(offset, whole) + " " + part.insert(offset, part, 1, 4));
        }
    }

    public static void main(String[] args) {
        collection("ArrayList", ArrayList::new);
        collection("LinkedList", LinkedList::new);
        collection("Vector", Vector::new);
        collection("ArrayDeque", ArrayDeque::new);
        collection("PriorityQueue", PriorityQueue::new);
        collection("HashSet", HashSet::new);
        collection("LinkedHashSet", LinkedHashSet::new);
        collection("TreeSet", TreeSet::new);
        map("HashMap", HashMap::new);
        map("LinkedHashMap", LinkedHashMap::new);
        map("TreeMap", TreeMap::new);
        ownArgument();
    }
}
