import java.util.*;
import lua.*;

/** Arrays, lists and maps in the fields of Lua tables, and Lua's values as keys. */
public class Fields {
    enum Kind { @Name("wall") WALL, FLOOR }

    @Plain
    static class Level {
        int[] tiles = new int[2];
        double[][] grid;
        String[] names;
        boolean[] flags;
        char[] letters;
        long[] seeds;
        Kind[] kinds;
        Object[] things;
        List<String> rows;
        List<int[]> spots;
        Map<String, Double> speeds;
        Map<Kind, List<Integer>> costs;
    }

    @Plain
    record Pos(int x, int y) {}

    @Plain
    record Size(int x, int y) {}

    record Edge(Pos from, Pos to) {}

    @Extern("engine.Vector")
    static class Vector {
        double x;

        Vector(double x, double y) {}
    }

    @Extern("engine")
    static class Engine {
        static String[] arguments;

        static native String describe(Object value);
        static native Level level();
        static native Pos origin();
        static native void set(Level level, String field, int position, Object value);
        static native void set(Level level, String field, String key, Object value);
        static native int count(double... numbers);
        @TableVarargs static native int points(double... numbers);
    }

    static void arrays() {
        Level level = new Level();
        level.tiles[0] = 7;
        int[] read = level.tiles;
        read[1] += 2;
        Engine.set(level, "tiles", 1, 8.5);
        print(Engine.describe(level), read[0], read == level.tiles, read.getClass().getName());
        Engine.set(level, "tiles", 3, 5);
        print(read.length, level.tiles.length, Arrays.toString(level.tiles));

        int[] own = {3, 1, 2};
        level.tiles = own;
        Arrays.sort(own);
        Engine.set(level, "tiles", 3, 9);
        int[] copy = own.clone();
        copy[0] = -1;
        System.arraycopy(own, 0, own, 1, 1);
        print(Engine.describe(level), own[2], own == level.tiles, Arrays.toString(copy));
        for (int index : new int[] {-1, 3}) {
            attempt(() -> print(level.tiles[index]));
            attempt(() -> own[index] = 1);
        }
        level.tiles = null;
        attempt(() -> print(level.tiles.length));

        double[][] grid = new double[2][1];
        double[] row = grid[1];
        level.grid = grid;
        row[0] = 1.5;
        level.names = new String[3];
        level.names[0] = "top";
        level.flags = new boolean[2];
        level.flags[1] = true;
        level.letters = "hi".toCharArray();
        level.kinds = new Kind[] {Kind.WALL, Kind.WALL};
        level.kinds[1] = Kind.FLOOR;
        print(Engine.describe(level));
        print(Arrays.toString(level.names), level.flags[0], new String(level.letters), level.grid[1] == row);

        Arrays.fill(level.names, 1, 3, "side");
        print(String.join("+", level.names));

        level.seeds = new long[] {Long.MAX_VALUE - 1};
        level.things = new Object[] {2.0, 'c', false, null};
        print(level.seeds[0], Arrays.toString(level.things), level.things[1] instanceof Character);
        level.things = new String[1];
        attempt(() -> level.things[0] = 1);
        Engine.arguments[0] += "!";
        print(Engine.arguments[0]);
    }

    static void collections() {
        Level level = Engine.level();
        List<String> rows = level.rows;
        rows.add("c");
        rows.add(0, "z");
        rows.remove("a");
        Collections.sort(rows);
        Engine.set(level, "rows", 4, "lua");
        level.spots.get(0)[1] = 5;
        level.speeds.merge("run", 0.5, Double::sum);
        level.speeds.put("fly", 9.0);
        level.speeds.values().removeIf(speed -> speed < 2);
        print(rows, rows == level.rows, new TreeMap<>(level.speeds), level.speeds.get(1));
        level.costs = new HashMap<>();
        level.costs.computeIfAbsent(Kind.WALL, kind -> new ArrayList<>()).add(1);
        level.costs.get(Kind.WALL).add(2);
        print(Engine.describe(level), level.costs);
        rows.removeIf(text -> text.length() == 1);
        rows.add(null);
        print(rows, rows.equals(Arrays.asList("lua", null)));
        attempt(() -> rows.get(2));
        attempt(() -> rows.forEach(text -> { for (String other : rows) rows.add(other); }));
    }

    /** Both sides change collections that Java made. */
    static void mirrors() {
        Level level = new Level();
        level.tiles = null;
        List<String> rows = new ArrayList<>(List.of("a", "b"));
        Map<String, Double> speeds = new LinkedHashMap<>();
        level.rows = rows;
        level.speeds = speeds;
        level.rows.add(0, "first");
        level.speeds.put("walk", 1.0);
        level.speeds.put("crawl", 0.5);
        print(Engine.describe(level));
        Engine.set(level, "rows", 2, "changed");
        Engine.set(level, "rows", 4, "added");
        Engine.set(level, "speeds", "walk", null);
        Engine.set(level, "speeds", "fly", 9);
        print(level.rows, level.speeds);
        print(rows, speeds);
        Engine.set(level, "rows", 4, null);
        level.rows.remove(0);
        level.speeds.replaceAll((name, speed) -> speed * 2);
        print(Engine.describe(level), rows);

        level.rows = List.of("fixed");
        level.speeds = Map.of("run", 2.0);
        Engine.set(level, "rows", 2, "more");
        Engine.set(level, "speeds", "run", 3);
        print(level.rows, level.speeds);

        level.speeds = speeds;
        print(level.speeds.isEmpty());
        speeds.remove("crawl");
        Engine.set(level, "speeds", "fly", null);
        print(level.speeds.isEmpty());
        Engine.set(level, "speeds", "swim", 1);
        print(level.speeds.isEmpty(), speeds);
    }

    static void keys() {
        Map<Pos, String> signs = new HashMap<>();
        signs.put(new Pos(0, 0), "first");
        signs.put(Engine.origin(), "second");
        print(signs.size(), signs.get(new Pos(0, 0)), signs.get(new Pos(0, 1)));
        Set<Object> all = new LinkedHashSet<>(List.of(new Pos(1, 2), new Size(1, 2), new Pos(1, 2), new Pos(1, 2)));
        print(all, new Pos(1, 2).equals(new Size(1, 2)), new Pos(1, 2).equals(1), Engine.describe(new Pos(1, 2)));
        print(Set.of(new Edge(new Pos(0, 0), new Pos(1, 1))).contains(new Edge(Engine.origin(), new Pos(1, 1))));

        Map<Vector, Integer> visits = new HashMap<>();
        for (double x : new double[] {0.0, -0.0, 1.5, 1.5, 1e300}) {
            visits.merge(new Vector(x, 2), 1, Integer::sum);
        }
        Vector probe = new Vector(0, 2);
        int atZero = visits.get(probe);
        probe.x = 1e300;
        print(visits.size(), atZero, visits.get(probe));

        LuaTable<String, Object> table = new LuaTable<>();
        table.set("speed", 2.0);
        attempt(() -> print((Double) table.get("speed")));
    }

    static void attempt(Runnable code) {
        try {
            code.run();
        } catch (ArrayIndexOutOfBoundsException | ClassCastException e) {
            print(e.getMessage());
        } catch (RuntimeException e) {
            print(e.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        arrays();
        collections();
        mirrors();
        keys();
        print(Engine.count(new double[20_000]), Engine.points(new double[100_000]), Engine.points(1, 2));
    }
}
