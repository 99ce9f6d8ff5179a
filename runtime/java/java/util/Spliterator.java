package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Traverses and splits a source of elements. */
public interface Spliterator<T> {
    int DISTINCT = 0x1;
    int SORTED = 0x4;
    int ORDERED = 0x10;
    int SIZED = 0x40;
    int NONNULL = 0x100;
    int IMMUTABLE = 0x400;
    int CONCURRENT = 0x1000;
    int SUBSIZED = 0x4000;

    boolean tryAdvance(Consumer<? super T> action);

    default void forEachRemaining(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        boolean more = true;
        while (more) {
            more = tryAdvance(action);
        }
    }

    Spliterator<T> trySplit();

    long estimateSize();

    default long getExactSizeIfKnown() {
        return hasCharacteristics(SIZED) ? estimateSize() : -1;
    }

    int characteristics();

    default boolean hasCharacteristics(int characteristics) {
        return (characteristics() & characteristics) == characteristics;
    }

    default Comparator<? super T> getComparator() {
        throw new IllegalStateException();
    }

    /** A spliterator that need not box. */
    interface OfPrimitive<T, C, S extends OfPrimitive<T, C, S>> extends Spliterator<T> {
        @Override
        S trySplit();

        boolean tryAdvance(C action);

        default void forEachRemaining(C action) {
            Objects.requireNonNull(action);
            boolean more = true;
            while (more) {
                more = tryAdvance(action);
            }
        }
    }

    /** A spliterator of {@code int} values. */
    interface OfInt extends OfPrimitive<Integer, IntConsumer, OfInt> {
        @Override
        OfInt trySplit();

        @Override
        boolean tryAdvance(IntConsumer action);

        @Override
        default void forEachRemaining(IntConsumer action) {
            Objects.requireNonNull(action);
            boolean more = true;
            while (more) {
                more = tryAdvance(action);
            }
        }

        @Override
        default boolean tryAdvance(Consumer<? super Integer> action) {
            IntConsumer unboxed = action instanceof IntConsumer direct ? direct : action::accept;
            return tryAdvance(unboxed);
        }

        @Override
        default void forEachRemaining(Consumer<? super Integer> action) {
            IntConsumer unboxed = action instanceof IntConsumer direct ? direct : action::accept;
            forEachRemaining(unboxed);
        }
    }

    /** A spliterator of {@code long} values. */
    interface OfLong extends OfPrimitive<Long, LongConsumer, OfLong> {
        @Override
        OfLong trySplit();

        @Override
        boolean tryAdvance(LongConsumer action);

        @Override
        default void forEachRemaining(LongConsumer action) {
            Objects.requireNonNull(action);
            boolean more = true;
            while (more) {
                more = tryAdvance(action);
            }
        }

        @Override
        default boolean tryAdvance(Consumer<? super Long> action) {
            LongConsumer unboxed = action instanceof LongConsumer direct ? direct : action::accept;
            return tryAdvance(unboxed);
        }

        @Override
        default void forEachRemaining(Consumer<? super Long> action) {
            LongConsumer unboxed = action instanceof LongConsumer direct ? direct : action::accept;
            forEachRemaining(unboxed);
        }
    }

    /** A spliterator of {@code double} values. */
    interface OfDouble extends OfPrimitive<Double, DoubleConsumer, OfDouble> {
        @Override
        OfDouble trySplit();

        @Override
        boolean tryAdvance(DoubleConsumer action);

        @Override
        default void forEachRemaining(DoubleConsumer action) {
            Objects.requireNonNull(action);
            boolean more = true;
            while (more) {
                more = tryAdvance(action);
            }
        }

        @Override
        default boolean tryAdvance(Consumer<? super Double> action) {
            DoubleConsumer unboxed = action instanceof DoubleConsumer direct ? direct : action::accept;
            return tryAdvance(unboxed);
        }

        @Override
        default void forEachRemaining(Consumer<? super Double> action) {
            DoubleConsumer unboxed = action instanceof DoubleConsumer direct ? direct : action::accept;
            forEachRemaining(unboxed);
        }
    }
}
