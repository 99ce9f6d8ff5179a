import java.util.*;
import java.util.function.Supplier;
import lua.LuaTable;
import lua.data.*;

/** Seeded values come back equal, and damaged text is read or refused with a DataException. */
public class RoundTrips {
    enum Side { LEFT, RIGHT }

    sealed interface Tree<T> {}

    record Leaf<T>(T value, Optional<Side> side) implements Tree<T> {}

    record Fork<T>(List<Tree<T>> children, Map<T, Boolean> marks) implements Tree<T> {}

    record Scalars(byte b, short s, char c, int i, long l, float f, double d, boolean z, String text) {}

    record Forest(Tree<Scalars> scalars, Tree<String> texts, Tree<Long> longs, Tree<Double> doubles,
            Tree<Character> chars) {}

    static final Random random = new Random(7);

    static char unit() {
        return random.nextBoolean() ? "a\"\\/\n\0\1\u007fé\u2028\uD83D\uDE00\uFEFF".charAt(random.nextInt(13))
                : (char) (random.nextInt(0x10000) >> random.nextInt(12));
    }

    static String text() {
        StringBuilder text = new StringBuilder();
        while (random.nextInt(4) > 0) {
            text.append(unit());
        }
        return text.toString();
    }

    static long bits() {
        return random.nextLong() >> random.nextInt(4) * random.nextInt(22);
    }

    static double real() {
        double[] special = {0.0, -0.0, 1, 1e100, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE};
        return random.nextBoolean() ? Double.longBitsToDouble(random.nextLong()) : special[random.nextInt(7)];
    }

    static Scalars scalars() {
        return new Scalars((byte) bits(), (short) bits(), unit(), (int) bits(), bits(),
                Float.intBitsToFloat(random.nextInt()), real(), random.nextBoolean(), text());
    }

    static <T> Tree<T> tree(Supplier<T> values, int depth) {
        if (random.nextInt(3) >= depth) {
            return random.nextInt(5) == 0 ? null
                    : new Leaf<>(values.get(), Optional.of(Side.LEFT).filter(_ -> random.nextBoolean()));
        }
        Fork<T> fork = new Fork<>(new ArrayList<>(), new HashMap<>());
        while (random.nextInt(3) > 0) {
            fork.children().add(tree(values, depth - 1));
            fork.marks().put(values.get(), random.nextInt(3) == 0 ? null : (Boolean) random.nextBoolean());
        }
        return fork;
    }

    /** Whether an engine's serialiser would keep it: the rules under "The format" in docs/saves.md. */
    @SuppressWarnings("unchecked")
    static boolean isPortable(Object data) {
        if (data instanceof String text) {
            return text.codePoints().noneMatch(point -> point >= 0xD800 && point < 0xE000);
        } else if (data instanceof Number number) {
            return Double.isFinite(number.doubleValue());
        } else if (data instanceof Boolean) {
            return true;
        }
        LuaTable<Object, Object> table = (LuaTable<Object, Object>) data;
        int length = table.length();
        for (LuaTable.Entry<Object, Object> entry : table) {
            boolean fits = entry.key() instanceof Integer index ? index >= 1 && index <= length : length == 0;
            if (!fits || !isPortable(entry.key()) || !isPortable(entry.value())) {
                return false;
            }
        }
        return true;
    }

    public static void main(String[] args) {
        int refused = 0;
        for (int round = 0; round < 25; round++) {
            Forest forest = new Forest(tree(RoundTrips::scalars, 2), tree(RoundTrips::text, 2),
                    tree(RoundTrips::bits, 2), tree(RoundTrips::real, 2), tree(RoundTrips::unit, 2));
            String text = Json.write(forest);
            if (!forest.equals(Json.read(text, Forest.class))) {
                System.out.println("JSON changed " + text);
            }
            Object table = Tables.toLua(forest);
            if (!isPortable(table) || !forest.equals(Tables.fromLua(table, Forest.class))) {
                System.out.println("a table changed " + text);
            }
            int at = random.nextInt(text.length());
            try {
                Json.read(text.substring(0, at) + "\"{}[],:0-.e\\".charAt(random.nextInt(12))
                        + text.substring(at + 1), Forest.class);
            } catch (DataException expected) {
                refused += expected.getCause() == null ? 1 : 1000;
            }
        }
        System.out.println(refused > 5 && refused <= 25 ? "done" : "refused " + refused);
    }
}
