import java.util.Optional;

class Test {
    static String optional(String name) {
        Optional<String> found = name == null ? Optional.empty() : Optional.of(name);
        return found.orElse("nobody");
    }

    static int loop(int steps) {
        Point at = new Point(0, 1);
        for (int i = 0; i < steps; i++) at = new Point(at.y, at.x + at.y);
        return at.x;
    }

    static Object keepsEscapingObject(int steps) {
        Point at = new Point(0, 1);
        for (int i = 0; i < steps; i++) at = new Point(at.y, at.x);
        return at;
    }

    private record Point(int x, int y) {}
}
