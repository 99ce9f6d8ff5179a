import java.util.*;
import java.util.function.*;

/** Maps and sets that are never iterated, which the optimiser may turn into bare Lua tables. */
public class TableMaps {
    record Id(int number) {}
    record Pos(int x, int y) {}
    record Voxel(int x, short y, char z) {}
    record Loose(int x, int y) {
        @Override public boolean equals(Object other) { return other instanceof Loose that && x == that.x; }
        @Override public int hashCode() { return x; }
    }
    enum Side { LEFT, RIGHT { @Override public String toString() { return "right"; } } }
    static class Token {}

    static final int[] EDGES = {0, 1, -1, 40503, 65535, 65536, -65536, 131101, 1048575, 1048576, -1048576,
        Integer.MAX_VALUE, Integer.MIN_VALUE};

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("passed");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
    }

    private static void packedKeys() {
        Set<Pos> plane = new HashSet<>();
        Set<Voxel> space = new LinkedHashSet<>(4);
        Map<Id, Integer> ids = new HashMap<>();
        for (int round = 0; round < 2; round++) {
            for (int x : EDGES) {
                ids.merge(new Id(x), 1, Integer::sum);
                for (int y : EDGES) {
                    plane.add(new Pos(x, y));
                    for (int z : EDGES) space.add(new Voxel(x, (short) y, (char) z));
                }
            }
        }
        Pos none = null;
        show(plane.size(), space.size(), ids.get(new Id(-1)), ids.get(new Id(2)), plane.contains(new Pos(2, 0)));
        show(plane.contains(none), plane.add(none), plane.add(none), plane.remove(none), plane.size());
    }

    private static void boxedKeys() {
        Map<Long, String> longs = new HashMap<>();
        for (long key : new long[] {0, -1, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE, Long.MAX_VALUE - 1, Long.MIN_VALUE}) {
            longs.put(key, "at " + key);
        }
        show(longs.size(), longs.get((1L << 53) + 1), longs.get(Long.MAX_VALUE - 1), longs.get(Long.MIN_VALUE + 1));
        Map<Character, Integer> letters = new HashMap<>();
        for (char letter : "abracadabré".toCharArray()) letters.put(letter, letters.getOrDefault(letter, 0) + 1);
        show(letters.get('a'), letters.get('é'), letters.get('z'), letters.size());

        // Keys of another class are never equal, whatever their numbers.
        Map<Long, String> mixed = new HashMap<>();
        mixed.put(1L, "long");
        show(mixed.get(1), mixed.get(new Id(1)), mixed.get(1L));
        Map<String, Integer> texts = new HashMap<>();
        for (String key : new String[] {"\1\21", "\21\1", "1", "", null, "\0", "null"}) texts.put(key, texts.size());
        show(texts.size(), texts.get("\1\21"), texts.get("\21\1"), texts.get(1), texts.get((String) null));
    }

    private static void identityKeys() {
        Map<Token, String> owners = new HashMap<>();
        Token first = new Token();
        owners.put(first, "first");
        show(owners.get(first), owners.get(new Token()));
        Map<Class<?>, Integer> kinds = new HashMap<>();
        for (Object value : new Object[] {1, 2, "a", first}) kinds.merge(value.getClass(), 1, Integer::sum);
        show(kinds.get(Integer.class), kinds.get(Token.class), kinds.get(Pos.class));
        Set<Loose> loose = new HashSet<>();
        show(loose.add(new Loose(1, 1)), loose.add(new Loose(1, 2)));

        Map<Side, Integer> sides = new EnumMap<>(Side.class);
        Side none = null;
        show(sides.merge(Side.RIGHT, 2, Integer::sum), sides.get(none), sides.remove(none), sides.size());
        attempt(() -> sides.put(none, 1));
        attempt(() -> sides.merge(none, 1, Integer::sum));
        show(sides.size());
    }

    private static void nullValues(String nothing) {
        Map<Integer, String> map = new HashMap<>();
        show(map.put(1, nothing), map.containsKey(1), map.getOrDefault(1, "default"), map.size());
        show(map.putIfAbsent(1, "one"), map.put(1, nothing), map.putIfAbsent(2, nothing), map.size());
        show(map.computeIfAbsent(1, key -> nothing), map.computeIfPresent(1, (key, old) -> "no"), map.size());
        show(map.merge(1, "a", String::concat), map.merge(1, "b", String::concat), map.size());
        show(map.compute(2, (key, old) -> nothing), map.compute(3, (key, old) -> key + " " + old), map.size());
        show(map.merge(3, "c", (old, given) -> nothing), map.computeIfPresent(1, (key, old) -> nothing), map.isEmpty());
        show(map.put(4, nothing), map.remove(4), map.remove(4), map.size());
        attempt(() -> map.merge(1, nothing, String::concat));
        map.put(5, "five");
        map.clear();
        show(map.get(5), map.size());
    }

    private static final Map<Integer, Long> MEMO = new HashMap<>();

    private static long fibonacci(int n) {
        return n < 2 ? n : MEMO.computeIfAbsent(n, key -> fibonacci(key - 1) + fibonacci(key - 2));
    }

    private static class Shelf {
        private Map<String, Integer> stock;

        private Map<String, Integer> stock(boolean open) {
            if (open && stock == null) stock = new HashMap<>();
            return stock;
        }
    }

    private static void restock(Map<String, Integer> stock, String item) {
        stock.put(item, stock.getOrDefault(item, 0) + 1);
    }

    private static int price(int[] calls) {
        return ++calls[0];
    }

    private static void aliases() {
        Shelf shelf = new Shelf();
        attempt(() -> restock(shelf.stock(false), "pen"));
        Map<String, Integer> first = shelf.stock(true);
        Map<String, Integer> other = new HashMap<>();
        for (int i = 0; i < 3; i++) restock(i == 1 ? other : shelf.stock(true), "pen");
        int[] calls = {0};
        show(first.getOrDefault("pen", price(calls)), other.get("pen"), first == shelf.stock, calls[0]);

        // These are seen as objects, through a list, a function and a string.
        Map<String, Integer> listed = new HashMap<>();
        Map<String, Integer> supplied = new HashMap<>();
        Map<String, Integer> printed = new HashMap<>();
        Supplier<Map<String, Integer>> supplier = () -> supplied;
        listed.put("a", 1);
        supplied.put("b", 2);
        printed.put("c", 3);
        show(List.of(listed).get(0).get("a"), supplier.get().keySet(), "" + printed);
    }

    public static void main(String[] args) {
        packedKeys();
        boxedKeys();
        identityKeys();
        nullValues(args.length > 0 ? args[0] : null);
        attempt(() -> fibonacci(5));
        attempt(() -> new HashMap<String, String>(args.length - 1).put("a", "b"));
        aliases();
    }
}
