import java.util.*;

/** Lookups with a key that is made for the occasion, in maps whose order is seen. */
public class NewKeys {
    record Cell(int x, int y) {}

    record Named(String name, Cell cell) {}

    static class Point {
        static int hashes;
        static int comparisons;
        final double x;
        final int y;

        Point(double x, int y) {
            this.x = x;
            this.y = y;
        }

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Point point && x == point.x && y == point.y;
        }

        @Override
        public int hashCode() {
            hashes++;
            return y;
        }

        @Override
        public String toString() {
            return x + "/" + y;
        }
    }

    static class Token {
        @Override
        public int hashCode() {
            return super.hashCode();
        }
    }

    /** With the methods that an editor writes. */
    static class Tile {
        final int x;
        final float height;
        final String name;

        Tile(int x, float height, String name) {
            this.x = x;
            this.height = height;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            if (this == other) return true;
            if (other == null || getClass() != other.getClass()) return false;
            Tile tile = (Tile) other;
            return x == tile.x && Float.compare(height, tile.height) == 0 && Objects.equals(name, tile.name);
        }

        @Override
        public int hashCode() {
            return Objects.hash(x, height, name);
        }
    }

    /** It is only ever looked up. */
    static class Probe extends Tile {
        Probe(int x) {
            super(x, 0.5f, null);
        }
    }

    static void editorsIdioms() {
        Map<Object, Integer> tiles = new HashMap<>();
        for (int i = 0; i < 12; i++) {
            tiles.merge(new Tile(i % 4, 0.5f, i % 3 == 0 ? null : "é"), i, Integer::sum);
            System.out.print(tiles.get(new Tile(1, 0.5f, null)) + "/" + tiles.get(new Probe(0)) + " ");
        }
        System.out.println(tiles.values());
        Tile tile = new Tile(1, 2, "t");
        for (Object other : new Object[] {"text", 7, 7L, new int[0], tile, new Tile(1, 2, "t"), null}) {
            try {
                System.out.print(tile.equals(other) + "," + (other.getClass() == Tile.class) + " ");
            } catch (NullPointerException e) {
                System.out.println("null");
            }
        }
        StringBuilder text = new StringBuilder("a");
        List<String> late = new ArrayList<>();
        System.out.println(Objects.hash() + " " + Objects.hash((Object) null) + " " + Objects.hash((Object[]) null) + " "
                + Objects.hash('c', true, -1L, -0.0, (byte) -3, Integer.MAX_VALUE, text.toString(), late, late.add("x")));
    }

    public static void main(String[] args) {
        editorsIdioms();
        Map<Object, Integer> counts = new HashMap<>();
        Set<Cell> linked = new LinkedHashSet<>();
        int found = 0;
        for (int i = 0; i < 200; i++) {
            int x = Math.floorMod(i * 7, 5) * 5 - 10;
            int y = Math.floorDiv(i % 9 - 4, 2) * 155 + i % 2;
            counts.merge(new Cell(x, y), 1, Integer::sum);
            counts.merge(i % 3 == 0 ? "text" + x : (Object) (x + y), 1, Integer::sum);
            counts.computeIfAbsent(new Named("n" + x, null), key -> 0);
            counts.putIfAbsent((long) (x + 3) << 32, i);
            Cell cell = new Cell(y, x);
            if (!linked.contains(cell) && counts.getOrDefault(new Cell(x + 5, y - 155), 0) > 1) {
                linked.add(cell);
            }
            if (i % 11 == 0) {
                counts.remove(new Cell(-x, y));
            }
            found += counts.containsKey(new Cell(x - 5, y + 155)) ? 1 : 0;
        }
        System.out.println(found + " " + counts);
        System.out.println(linked);

        Map<Object, String> odd = new HashMap<>();
        for (int i = 0; i < 6; i++) {
            // With NaN, a point equals nothing, and is found only by its identity.
            Point point = new Point(i % 2 == 0 ? Double.NaN : i, i % 3);
            System.out.print(odd.get(point) + " ");
            odd.put(point, "p" + i);
            System.out.print(odd.get(point) + " " + odd.get(new Point(point.x, point.y)) + "; ");
        }
        System.out.println(odd + " " + Point.hashes + " " + Point.comparisons);

        Set<Token> tokens = new HashSet<>();
        for (int i = 0; i < 3; i++) {
            Token token = new Token();
            System.out.print(tokens.contains(token) + " " + tokens.add(token) + " " + tokens.contains(token) + " ");
        }
        System.out.println(tokens.stream().count());

        for (int x : new int[] {Integer.MIN_VALUE, -17, -16, -1, 0, 15, 16, Integer.MAX_VALUE}) {
            StringBuilder line = new StringBuilder(Math.floorDiv(x, 16) + " " + 1.0 / Math.floorMod(x, 16));
            for (int y : new int[] {Integer.MIN_VALUE, -16, -1, 0, 1, 7, Integer.MAX_VALUE}) {
                try {
                    line.append(", ").append(Math.floorDiv(x, y)).append(' ').append(Math.floorMod(x, y));
                } catch (ArithmeticException e) {
                    line.append(e.getMessage());
                }
            }
            System.out.println(line);
        }
    }
}
