import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.*;
import java.util.stream.*;

/** Idioms for which the compiler has a quicker way, beside the near misses that must not take it. */
public class CollectionShortcuts {
    enum Tile { WALL, DOOR, FLOOR { public String toString() { return "floor"; } } }
    enum Empty {}
    enum Early {
        FIRST;
        Early() { attempt(() -> Set.of(first(), first()).contains(this)); attempt(() -> isFirst(this)); attempt(() -> isListed(null)); }
        static boolean isListed(Early one) { return Arrays.asList(FIRST).contains(one); }
        static Early first() { return FIRST; }
        static boolean isFirst(Early one) { return List.of(FIRST).contains(one); }
    }
    interface Named {}
    static class Unit { public String toString() { return getClass().getSimpleName(); } }
    static class Orc extends Unit implements Named {}
    static class Twin extends Unit {
        static int asked;
        public boolean equals(Object other) { asked++; return other instanceof Twin; }
        public int hashCode() { return 1; }
    }
    static class Heir extends Twin {}
    static class Loud extends ArrayList<String> {
        public Iterator<String> iterator() { System.out.println("iterator"); return List.of("own").iterator(); }
    }
    static class Tagged extends HashMap<String, Integer> {
        public Collection<Integer> values() { return List.of(-1); }
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (IllegalArgumentException | ClassCastException failure) {
            System.out.println(failure.toString().replaceAll(" \\(.*", ""));
        } catch (RuntimeException failure) {
            System.out.println(failure.getClass().getName());
        }
    }

    static <T> T noted(T value) {
        System.out.println("evaluated " + value);
        return value;
    }

    static void membership(Tile tile, String word, int number, char letter) {
        attempt(() -> Set.of(Tile.WALL, Tile.FLOOR).contains(tile));
        attempt(() -> EnumSet.of(Tile.WALL, Tile.DOOR).contains(tile));
        attempt(() -> EnumSet.of(Tile.WALL, Tile.DOOR, Tile.WALL, Tile.DOOR, Tile.WALL, Tile.FLOOR).contains(tile));
        attempt(() -> Set.of(Tile.WALL, Tile.WALL).contains(tile));
        attempt(() -> List.of(noted(Tile.WALL).DOOR).contains(noted(tile)));
        attempt(() -> List.of("go", "né").contains(word) + " " + Set.of("a", "b", "go").contains(word));
        attempt(() -> Arrays.asList("go", "stop").contains(word) + " " + Arrays.asList("go", null).contains(word));
        attempt(() -> List.of(1, 2, 97).contains(number) + " " + List.of(97).contains(letter) + " " + List.of('a').contains(number));
        attempt(() -> Set.of('a', 'e').contains(letter) + " " + List.of(1L, 97L).contains(number) + " " + List.of().contains(number));
        attempt(() -> List.of("1", 1).contains(number) + " " + List.of("WALL").contains(tile));
    }

    static void searches() {
        Unit orc = new Orc();
        int[] array = {1};
        Runnable lambda = () -> System.out.println(array[0]);
        List<Object> all = new ArrayList<>(Arrays.asList(new Orc(), orc, null, new Twin(), Tile.FLOOR, array, lambda, 5L, 5, "5", 0.5));
        for (Object sought : new Object[] {orc, new Orc(), null, new Twin(), new Heir(), Tile.FLOOR, Tile.WALL, array,
                new int[] {1}, lambda, 5L, 5, "5", 0.5, Double.NaN, true}) {
            System.out.print(all.indexOf(sought) + "/" + all.contains(sought) + "/" + new ArrayList<>(all).remove(sought) + " ");
        }
        System.out.println(Twin.asked);
        PriorityQueue<Unit> queue = new PriorityQueue<>(Comparator.comparing(Unit::toString));
        queue.addAll(List.of(new Twin(), orc, new Orc()));
        System.out.println(queue.remove(orc) + " " + queue.contains(orc) + " " + queue.contains(new Heir()) + " " + queue.contains(null));
    }

    static String walk(Collection<String> view, List<String> behind, int changeAt) {
        StringBuilder seen = new StringBuilder();
        for (String one : view) {
            seen.append(one);
            if (seen.length() == changeAt) behind.remove(0);
        }
        return seen.toString();
    }

    static void views() {
        List<Function<List<String>, Collection<String>>> wrappers = List.of(Collections::unmodifiableList,
                Collections::unmodifiableCollection, list -> list, List::copyOf, list -> Collections.unmodifiableList(List.copyOf(list)),
                list -> List.copyOf(list).reversed(), list -> Collections.unmodifiableList(list.subList(1, 3)), list -> null);
        for (var wrapper : wrappers) {
            for (int changeAt = 0; changeAt <= 3; changeAt++) {
                int at = changeAt;
                List<String> behind = new ArrayList<>(Arrays.asList("a", "b", "c"));
                attempt(() -> walk(wrapper.apply(behind), behind, at));
            }
        }
        attempt(() -> walk(Collections.unmodifiableList(new Loud()), null, 0));
        attempt(() -> walk(Collections.unmodifiableList(new LinkedList<>(Arrays.asList("x", null))), null, 0));
        List<String> listeners = new CopyOnWriteArrayList<>(Arrays.asList("a", null, "c"));
        attempt(() -> walk(listeners, listeners, 1) + listeners);
        attempt(() -> { var cursor = listeners.iterator(); cursor.next(); cursor.remove(); return cursor; });
        attempt(() -> new CopyOnWriteArrayList<>().iterator().next());
        EnumSet<Tile> tiles = EnumSet.allOf(Tile.class);
        for (var cursor = tiles.iterator(); cursor.hasNext(); ) if (cursor.next() == Tile.DOOR) cursor.remove();
        attempt(() -> tiles + " " + EnumSet.noneOf(Empty.class).iterator().hasNext());
        attempt(() -> EnumSet.noneOf(Tile.class).iterator().next());
    }

    static void classes(List<Object> all) {
        System.out.println(all.stream().filter(Unit.class::isInstance).map(Unit.class::cast).toList());
        for (Object one : all) {
            System.out.println(Named.class.isInstance(one) + " " + Object.class.isInstance(one) + " " + Number.class.isInstance(one) + " "
                    + Comparable.class.isInstance(one) + " " + int.class.isInstance(one) + " " + int[].class.isInstance(one) + " "
                    + Cloneable.class.isInstance(one) + " " + String.class.isInstance(one) + " " + Tile.class.isInstance(one));
            attempt(() -> Stream.of(one).map(Orc.class::cast).toList());
        }
    }

    static void streams(boolean isFixed) {
        List<Integer> list = isFixed ? List.of(3, 1) : new ArrayList<>(List.of(4, 1));
        Set<Integer> set = isFixed ? new HashSet<>(List.of(40, 7, 19)) : new LinkedHashSet<>(List.of(40, 7, 19));
        Map<String, Integer> map = isFixed ? new HashMap<>() : new Tagged();
        Map<String, Integer> sorted = new TreeMap<>(Map.of("b", 1, "a", 2)), linked = new LinkedHashMap<>(), none = null;
        Deque<Integer> deque = new ArrayDeque<>(list);
        for (String key : List.of("z", "y")) { map.put(key, map.size()); linked.put(key, 5); }
        for (int round = 0; round < 2; round++) {
            System.out.println(list.stream().map(n -> n + 1).toList() + " " + set.stream().toList() + " " + deque.stream().mapToInt(n -> n).sum()
                    + " " + map.values().stream().toList() + " " + map.keySet().stream().toList() + " " + sorted.entrySet().stream().toList());
            for (var entry : linked.entrySet()) System.out.print(entry.getKey() + entry.getValue());
            deque.push(9);
        }
        Collection<Integer> values = map.values();
        Set<String> keys = map.keySet();
        map.put("x", 7);
        System.out.println((keys == map.keySet()) + " " + (sorted.values() == sorted.values()) + " " + keys + values);
        attempt(() -> { for (String key : keys) map.remove(key); return map; });
        attempt(() -> none.values().stream().count());
        attempt(() -> Stream.of(list, set).flatMap(one -> one.stream().onClose(() -> System.out.print("closed "))).limit(3).toList());
    }

    public static void main(String[] args) {
        membership(Tile.FLOOR, "go", 97, 'a');
        membership(Tile.DOOR, "né", 1, 'b');
        membership(null, null, 0, 'e');
        System.out.println(Early.FIRST);
        for (String name : new String[] {"WALL", "FLOOR", "floor", "", null}) {
            attempt(() -> Tile.valueOf(name));
            attempt(() -> Enum.valueOf(Tile.class, name));
            attempt(() -> Empty.valueOf(name));
        }
        searches();
        views();
        classes(Arrays.asList(new Orc(), new Twin(), null, 1, 1.5, "text", new int[0], Tile.FLOOR));
        streams(true);
        streams(false);
    }
}
