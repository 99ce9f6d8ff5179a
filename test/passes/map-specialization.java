import java.util.HashMap;
import java.util.Map;

class Test {
    static boolean onlyLookedUp(String name, String other) {
        Map<String, String> names = new HashMap<>();
        names.put(name, name);
        return names.containsKey(other);
    }

    static Object keepsEscapingMap(String name) {
        Map<String, String> names = new HashMap<>();
        names.put(name, name);
        return names;
    }

    static boolean handWrittenKey(int x, int y) {
        Map<Cell, String> names = new HashMap<>();
        return names.containsKey(new Cell(x, y));
    }

    private static final class Cell {
        private int x, y;

        Cell(int x, int y) {
            this.x = x;
            this.y = y;
        }

        public boolean equals(Object other) {
            return other instanceof Cell cell && cell.x == x && cell.y == y;
        }

        public int hashCode() {
            return 31 * x + y;
        }
    }
}
