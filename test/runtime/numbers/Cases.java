import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Prints what the JVM gives for each number function of the Lua core: {@code java Cases.java 40 > cases.txt}. */
public class Cases {
    static final Random RANDOM = new Random(1);
    static final long[] LONGS = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, Integer.MIN_VALUE, 0xFFFFFFFFL, 1L << 53, -1L << 53};
    static final double[] DOUBLES = {
        0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MAX_VALUE, Double.MIN_VALUE, 2 * Double.MIN_VALUE, Double.MIN_NORMAL,
        Float.MAX_VALUE, Float.MIN_VALUE, Float.MIN_NORMAL, 0x1.ffffffp127, 0x1p-150, 1e7, 1e-3, 2e23, 1e23, -1e-20, -0.5,
    };
    static int count;

    static long anyLong() {
        return switch (RANDOM.nextInt(4)) {
            case 0 -> LONGS[RANDOM.nextInt(LONGS.length)];
            case 1 -> (RANDOM.nextBoolean() ? 1L : -1L) * ((1L << RANDOM.nextInt(64)) + RANDOM.nextInt(-1, 2));
            default -> RANDOM.nextLong() >> RANDOM.nextInt(RANDOM.nextBoolean() ? 64 : 16);
        };
    }

    static int anyInt() {
        return (int) (anyLong() >> (RANDOM.nextBoolean() ? 0 : 32));
    }

    static double anyDouble() {
        return switch (RANDOM.nextInt(7)) {
            case 0 -> DOUBLES[RANDOM.nextInt(DOUBLES.length)];
            case 1 -> Double.longBitsToDouble(RANDOM.nextLong());
            case 2 -> anyLong() / 4.0;
            case 3 -> Math.scalb(1.0, RANDOM.nextBoolean() ? RANDOM.nextInt(-1074, 1024) : RANDOM.nextInt(-150, 128));
            case 4 -> midpoint();
            case 5 -> RANDOM.nextInt(100_000) / Math.pow(10, RANDOM.nextInt(9));
            default -> RANDOM.nextDouble(-1, 1) * Math.pow(10, RANDOM.nextInt(-9, 20));
        };
    }

    /** Halfway between two floats. */
    static double midpoint() {
        float below = Float.intBitsToFloat(RANDOM.nextInt(0x7F800000));
        return below + Math.ulp(below) / 2.0;
    }

    static BigDecimal nearMidpoint() {
        BigDecimal exact = new BigDecimal(midpoint());
        return exact.add(exact.ulp().movePointLeft(20).multiply(BigDecimal.valueOf(RANDOM.nextInt(-1, 2))));
    }

    static String encode(Object value) {
        return switch (value) {
            case Integer number -> "i" + number;
            case Long number -> "l" + (int) (number >> 32) + ":" + number.intValue();
            case Double number -> "d" + number;
            case Float number -> "d" + number.doubleValue();
            case Boolean truth -> "b" + truth;
            case BigDecimal decimal -> "s" + decimal.unscaledValue() + " i" + -decimal.scale();
            default -> "s" + value;
        };
    }

    static void print(String name, Supplier<Object> result, Object... operands) {
        List<String> words = new ArrayList<>(List.of(name));
        try {
            words.add(encode(result.get()));
        } catch (ArithmeticException byZero) {
            words.add("sfault");
        }
        for (Object operand : operands) {
            words.add(encode(operand));
        }
        System.out.println(String.join(" ", words));
    }

    static <A> void unary(String name, Supplier<A> operands, Function<A, Object> function) {
        for (int index = 0; index < count; index++) {
            A operand = operands.get();
            print(name, () -> function.apply(operand), operand);
        }
    }

    static <A, B> void binary(String name, Supplier<A> lefts, Supplier<B> rights, BiFunction<A, B, Object> function) {
        for (int index = 0; index < count; index++) {
            A left = lefts.get();
            B right = rights.get();
            print(name, () -> function.apply(left, right), left, right);
        }
    }

    static void ints(String name, BiFunction<Integer, Integer, Object> function) {
        print(name, () -> function.apply(Integer.MIN_VALUE, -1), Integer.MIN_VALUE, -1);
        binary(name, Cases::anyInt, Cases::anyInt, function);
    }

    static void longs(String name, BiFunction<Long, Long, Object> function) {
        print(name, () -> function.apply(Long.MIN_VALUE, -1L), Long.MIN_VALUE, -1L);
        binary(name, Cases::anyLong, Cases::anyLong, function);
    }

    static void doubles(String name, Function<Double, Object> function) {
        for (double edge : DOUBLES) {
            print(name, () -> function.apply(edge), edge);
        }
        unary(name, Cases::anyDouble, function);
    }

    public static void main(String[] args) {
        count = Integer.parseInt(args[0]);
        ints("intDiv", (a, b) -> a / b);
        ints("intRem", (a, b) -> a % b);
        ints("intMul", (a, b) -> a * b);
        ints("intFloorMod", Math::floorMod);
        ints("band", (a, b) -> a & b);
        ints("bor", (a, b) -> a | b);
        ints("bxor", (a, b) -> a ^ b);
        ints("shl", (a, b) -> a << b);
        ints("shr", (a, b) -> a >> b);
        ints("ushr", (a, b) -> a >>> b);
        longs("longAdd", (a, b) -> a + b);
        longs("longSub", (a, b) -> a - b);
        longs("longMul", (a, b) -> a * b);
        longs("longDiv", (a, b) -> a / b);
        longs("longRem", (a, b) -> a % b);
        longs("longAnd", (a, b) -> a & b);
        binary("longAnd", Cases::anyLong, () -> -1L >>> RANDOM.nextInt(64), (a, b) -> a & b);
        longs("longOr", (a, b) -> a | b);
        longs("longXor", (a, b) -> a ^ b);
        longs("longLess", (a, b) -> a < b);
        longs("longLessEqual", (a, b) -> a <= b);
        binary("longShl", Cases::anyLong, Cases::anyInt, (a, b) -> a << b);
        binary("longShr", Cases::anyLong, Cases::anyInt, (a, b) -> a >> b);
        binary("longUshr", Cases::anyLong, Cases::anyInt, (a, b) -> a >>> b);
        unary("longNeg", Cases::anyLong, a -> -a);
        unary("longNot", Cases::anyLong, a -> ~a);
        unary("longToInt", Cases::anyLong, Long::intValue);
        unary("longToDouble", Cases::anyLong, Long::doubleValue);
        unary("longToFloat", Cases::anyLong, Long::floatValue);
        unary("longToFloat", () -> (1L << 62) + (1L << 38) + RANDOM.nextInt(-1, 2), Long::floatValue);
        unary("longToString", Cases::anyLong, String::valueOf);
        unary("intToString", Cases::anyInt, String::valueOf);
        unary("intToHex", Cases::anyInt, Integer::toHexString);
        doubles("doubleToInt", Double::intValue);
        doubles("doubleToLong", Double::longValue);
        doubles("toFloat", Double::floatValue);
        doubles("floorDouble", Math::floor);
        doubles("doubleToString", String::valueOf);
        unary("floatToString", () -> (float) anyDouble(), String::valueOf);
        binary("fmod", Cases::anyDouble, Cases::anyDouble, (a, b) -> a % b);
        unary("decimalToDouble", Cases::nearMidpoint, BigDecimal::doubleValue);
        unary("decimalToFloat", Cases::nearMidpoint, BigDecimal::floatValue);
        unary("log10", () -> Math.pow(10, RANDOM.nextInt(23)), Math::log10);
        unary("advanceSeed", () -> anyLong() >>> 16, seed -> seed * 0x5DEECE66DL + 11 & (1L << 48) - 1);
        binary("seedBits", () -> anyLong() >>> 16, () -> RANDOM.nextInt(1, 33), (seed, bits) -> (int) (seed >>> 48 - bits));
    }
}
