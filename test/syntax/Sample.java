package game.sample;

import module java.base;
import static java.lang.Math.*;
import java.util.Map.Entry;

/** Every construct of the grammar, for comparing its two engines. */
@SuppressWarnings({"all",})
public sealed abstract class Sample<T extends Number & Comparable<T>> extends Object implements Cloneable
        permits Sample.Leaf {
    static final long[] MASKS = {0xFFL, 0b1_0, 017, 1_000,}, EMPTY[] = {};
    double ratio = 1.5e-3 + .5f + 2. + 0x1.8p1 + 3d;
    char tab = '\t', bell = '\7';
    String poem = """
        Roses are "red", \
        violets\sare blue""";

    static {}

    <U> Sample(U seed) {
        this();
    }

    Sample() {}

    abstract <U> Entry<? extends T, ? super U>[] entries(Sample<T> this, final int... counts) throws Error;

    abstract non-sealed class Leaf extends Sample<T> {
        Leaf(Sample<T> outer) {
            outer.new Twig() {};
        }
    }

    class Twig {}

    class Bud extends Twig {
        Bud(Sample<T> outer) {
            outer.super();
        }
    }

    record Point(int x, int y) {
        public Point {
            assert x >= 0 : "left";
        }
    }

    enum Side { LEFT, @Deprecated(since = "1") RIGHT() {}; }

    @interface Tag { int[] value() default {1}; }

    interface Walker extends Runnable { default void run() {} }

    int statements(Object value, List<List<String>> rows) {
        outer:
        for (int i = 0, j = 9; i < j; i++, --j) {
            for (var row : rows) {
                if (row.isEmpty()) continue outer;
                else if (i >>> 1 > j) break;
                else ;
            }
        }
        do tab >>= 1; while (tab != 0); // a comment
        while (!(value instanceof Point(var x, _))) value = (Comparable<Integer>) -1;
        try (var reader = new StringReader(poem); reader) {
            synchronized (Sample.this) {
                throw new Error();
            }
        } catch (final Error | RuntimeException _) {
            record Local() {}
        } finally {
            ratio = (int) ratio > 0 ? MASKS[0] : ~new int[2][].length;
        }
        IntFunction<int[]> make = int[]::new;
        Object both = (Runnable & Serializable) () -> super.toString();
        BinaryOperator<Object> first = (a, b) -> a, second = (var a, var b) -> { return String[].class; };
        return switch (value) {
            case Point point when point.x() > 0 -> List.<String>of().size();
            case null, default -> {
                switch (tab) {
                    case 'a', 'b':
                    default:
                        yield 0;
                }
            }
        };
    }
}
