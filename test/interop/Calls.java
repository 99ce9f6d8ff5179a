import java.util.*;
import java.util.function.*;
import lua.*;

/** Methods that Lua calls. */
@Export
public class Calls {
    public enum Mode { FAST, SLOW }

    public interface Scale {
        String apply(int amount);
    }

    public static class Shape {
        public Shape() {}

        @Name("sized")
        public Shape(int size) {
            print("size", size);
        }

        public String grow(int amount) {
            return amount > 9 ? grow(amount / 2) : "shape " + amount;
        }

        @Name("move")
        public String move(double x, double y) {
            return "to " + x + " " + y;
        }

        public String move() {
            return "nowhere";
        }
    }

    public static class Circle extends Shape {
        @Override
        public String grow(int amount) {
            return "circle " + super.grow(amount);
        }
    }

    public static class Dot extends Circle {}

    public static String numbers(int i, long l, float f, double d, byte b, short s, Double boxed, Object any) {
        return i + " " + l * 2 + " " + f + " " + d * d + " " + b + " " + s + " " + boxed + " " + any;
    }

    public static long huge() {
        return Long.MAX_VALUE;
    }

    public static String show(long value, char letter, Mode mode) {
        return value + " " + letter + " " + mode.ordinal();
    }

    public static int[] pair() {
        return new int[] {1, 2};
    }

    public static String arrays(int[] flat, double[][] grid) {
        return Arrays.toString(flat) + Arrays.deepToString(grid);
    }

    public static String collections(List<Mode> modes, Set<String> names, Map<String, List<Double>> speeds) {
        return modes + " " + names + " " + speeds;
    }

    public static String twice(DoubleUnaryOperator step) {
        return "" + step.applyAsDouble(step.applyAsDouble(1));
    }

    public static DoubleUnaryOperator half() {
        return x -> x / 2;
    }

    public static Scale scale() {
        return amount -> "scaled " + amount * 2;
    }

    public static List<String> items() {
        return new ArrayList<>(List.of("b"));
    }

    public static Map<String, Integer> stock() {
        return new TreeMap<>(Map.of("axe", 1, "bow", 2));
    }
}
