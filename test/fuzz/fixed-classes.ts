/** The classes that are the same in every program. They bring out the values that the random code computes. */
export const fixedClasses = `
class Log {
    static void show(long value) { System.out.println(value); }
    static void show(int value) { System.out.println(value); }
    static void show(double value) { System.out.println(value); }
    static void show(boolean value) { System.out.println(value); }
    static void show(Object value) {
        if (value instanceof String text) show(text.hashCode());
        else if (value instanceof Character letter) show((int) letter);
        else if (value instanceof int[] numbers) System.out.println(java.util.Arrays.toString(numbers));
        else if (value instanceof Node[] nodes) System.out.println(nodes[0] + " " + nodes[1]);
        else System.out.println(value instanceof Op ? "op" : value);
    }
    static int pass(int value) { show(value); return value; }
    static void check(int value) { if ((value & 1) != 0) throw new Failure(value); }
    static void caught(Throwable thrown) {
        System.out.println(thrown instanceof Failure failure ? "Failure " + failure.code : thrown.getClass().getName());
    }
}
class Failure extends RuntimeException {
    final int code;
    Failure(int code) { this.code = code; }
}
record Resource(int id) implements AutoCloseable {
    public void close() { Log.check(Log.pass(id) >> 1 & id); }
}
interface Op {
    int apply(int value);
    default int twice(int value) { return apply(apply(value)); }
    default Op then(Op after) { return value -> after.apply(apply(value)); }
}
interface Limits {
    int TOP = Log.pass(99);
}
final class Vec {
    int x, y;
    Vec(int x, int y) { this.x = x; this.y = y; }
    Vec plus(Vec other) { return new Vec(x + other.x, y + other.y); }
    int shift(int by) { x += by; return x - y; }
    public String toString() { return x + "," + y; }
}
sealed interface Shape {}
record Dot(int size) implements Shape {}
record Pair(Shape first, long second) implements Shape {}
enum Color {
    RED, GREEN { int weight() { return State.count++; } }, BLUE;
    int weight() { return ordinal() * 3; }
}`;
