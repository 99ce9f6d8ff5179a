package org.assertj.core.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.opentest4j.MultipleFailuresError;

/** Collects the failures of its assertions, and reports them together. */
public class SoftAssertions {
    private final List<AssertionError> failures = new ArrayList<>();

    public static void assertSoftly(Consumer<SoftAssertions> assertions) {
        SoftAssertions softly = new SoftAssertions();
        assertions.accept(softly);
        softly.assertAll();
    }

    public void assertAll() {
        if (!failures.isEmpty()) {
            throw new MultipleFailuresError(null, failures);
        }
    }

    public void collectAssertionError(AssertionError failure) {
        failures.add(failure);
    }

    public List<Throwable> errorsCollected() {
        return new ArrayList<>(failures);
    }

    public void fail(String format, Object... arguments) {
        failures.add(new AssertionError(AbstractAssert.formatted(format, arguments)));
    }

    private <T extends AbstractAssert<?, ?>> T soft(T assertion) {
        assertion.collector = this;
        return assertion;
    }

    public ThrowableAssert assertThatCode(ThrowableAssert.ThrowingCallable code) {
        return soft(Assertions.assertThatCode(code));
    }

    public ThrowableAssert assertThatThrownBy(ThrowableAssert.ThrowingCallable code) {
        return assertThatCode(code).wasThrown();
    }

    public ByteAssert assertThat(byte actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ByteAssert assertThat(Byte actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortAssert assertThat(short actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortAssert assertThat(Short actual) {
        return soft(Assertions.assertThat(actual));
    }

    public IntegerAssert assertThat(int actual) {
        return soft(Assertions.assertThat(actual));
    }

    public IntegerAssert assertThat(Integer actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongAssert assertThat(long actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongAssert assertThat(Long actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatAssert assertThat(float actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatAssert assertThat(Float actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleAssert assertThat(double actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleAssert assertThat(Double actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharacterAssert assertThat(char actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharacterAssert assertThat(Character actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanAssert assertThat(boolean actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanAssert assertThat(Boolean actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ByteArrayAssert assertThat(byte[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ShortArrayAssert assertThat(short[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public IntArrayAssert assertThat(int[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public LongArrayAssert assertThat(long[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public FloatArrayAssert assertThat(float[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public DoubleArrayAssert assertThat(double[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharArrayAssert assertThat(char[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BooleanArrayAssert assertThat(boolean[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BigDecimalAssert assertThat(BigDecimal actual) {
        return soft(Assertions.assertThat(actual));
    }

    public BigIntegerAssert assertThat(BigInteger actual) {
        return soft(Assertions.assertThat(actual));
    }

    public StringAssert assertThat(String actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharSequenceAssert assertThat(CharSequence actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ThrowableAssert assertThat(Throwable actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharSequenceAssert assertThat(StringBuilder actual) {
        return soft(Assertions.assertThat(actual));
    }

    public CharSequenceAssert assertThat(StringBuffer actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ClassAssert assertThat(Class<?> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> ObjectAssert<T> assertThat(T actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T extends Comparable<? super T>> GenericComparableAssert<T> assertThat(T actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> ObjectArrayAssert<E> assertThat(E[] actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> IterableAssert<E> assertThat(Iterable<? extends E> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> IterableAssert<E> assertThat(Collection<? extends E> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> ListAssert<E> assertThat(List<? extends E> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> ListAssert<E> assertThat(Stream<? extends E> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Integer> assertThat(IntStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Long> assertThat(LongStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public ListAssert<Double> assertThat(DoubleStream actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <E> IteratorAssert<E> assertThat(Iterator<? extends E> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <K, V> MapAssert<K, V> assertThat(Map<K, V> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public <T> OptionalAssert<T> assertThat(Optional<T> actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalIntAssert assertThat(OptionalInt actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalLongAssert assertThat(OptionalLong actual) {
        return soft(Assertions.assertThat(actual));
    }

    public OptionalDoubleAssert assertThat(OptionalDouble actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<LocalDate> assertThat(LocalDate actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<LocalTime> assertThat(LocalTime actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<LocalDateTime> assertThat(LocalDateTime actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<OffsetDateTime> assertThat(OffsetDateTime actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<ZonedDateTime> assertThat(ZonedDateTime actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<Instant> assertThat(Instant actual) {
        return soft(Assertions.assertThat(actual));
    }

    public TemporalAssert<Date> assertThat(Date actual) {
        return soft(Assertions.assertThat(actual));
    }
}
