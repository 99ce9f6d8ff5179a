package org.assertj.core.api;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Index;
import org.assertj.core.data.MapEntry;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.assertj.core.groups.Tuple;

public class Assertions {
    protected Assertions() {
    }

    public static ByteAssert assertThat(byte actual) {
        return new ByteAssert(actual);
    }

    public static ByteAssert assertThat(Byte actual) {
        return new ByteAssert(actual);
    }

    public static ShortAssert assertThat(short actual) {
        return new ShortAssert(actual);
    }

    public static ShortAssert assertThat(Short actual) {
        return new ShortAssert(actual);
    }

    public static IntegerAssert assertThat(int actual) {
        return new IntegerAssert(actual);
    }

    public static IntegerAssert assertThat(Integer actual) {
        return new IntegerAssert(actual);
    }

    public static LongAssert assertThat(long actual) {
        return new LongAssert(actual);
    }

    public static LongAssert assertThat(Long actual) {
        return new LongAssert(actual);
    }

    public static FloatAssert assertThat(float actual) {
        return new FloatAssert(actual);
    }

    public static FloatAssert assertThat(Float actual) {
        return new FloatAssert(actual);
    }

    public static DoubleAssert assertThat(double actual) {
        return new DoubleAssert(actual);
    }

    public static DoubleAssert assertThat(Double actual) {
        return new DoubleAssert(actual);
    }

    public static CharacterAssert assertThat(char actual) {
        return new CharacterAssert(actual);
    }

    public static CharacterAssert assertThat(Character actual) {
        return new CharacterAssert(actual);
    }

    public static BooleanAssert assertThat(boolean actual) {
        return new BooleanAssert(actual);
    }

    public static BooleanAssert assertThat(Boolean actual) {
        return new BooleanAssert(actual);
    }

    public static ByteArrayAssert assertThat(byte[] actual) {
        return new ByteArrayAssert(actual);
    }

    public static ShortArrayAssert assertThat(short[] actual) {
        return new ShortArrayAssert(actual);
    }

    public static IntArrayAssert assertThat(int[] actual) {
        return new IntArrayAssert(actual);
    }

    public static LongArrayAssert assertThat(long[] actual) {
        return new LongArrayAssert(actual);
    }

    public static FloatArrayAssert assertThat(float[] actual) {
        return new FloatArrayAssert(actual);
    }

    public static DoubleArrayAssert assertThat(double[] actual) {
        return new DoubleArrayAssert(actual);
    }

    public static CharArrayAssert assertThat(char[] actual) {
        return new CharArrayAssert(actual);
    }

    public static BooleanArrayAssert assertThat(boolean[] actual) {
        return new BooleanArrayAssert(actual);
    }

    public static BigDecimalAssert assertThat(BigDecimal actual) {
        return new BigDecimalAssert(actual);
    }

    public static BigIntegerAssert assertThat(BigInteger actual) {
        return new BigIntegerAssert(actual);
    }

    public static StringAssert assertThat(String actual) {
        return new StringAssert(actual);
    }

    public static CharSequenceAssert assertThat(CharSequence actual) {
        return new CharSequenceAssert(actual);
    }

    public static ThrowableAssert assertThat(Throwable actual) {
        return new ThrowableAssert(actual);
    }

    public static CharSequenceAssert assertThat(StringBuilder actual) {
        return new CharSequenceAssert(actual);
    }

    public static CharSequenceAssert assertThat(StringBuffer actual) {
        return new CharSequenceAssert(actual);
    }

    public static ClassAssert assertThat(Class<?> actual) {
        return new ClassAssert(actual);
    }

    public static <T> ObjectAssert<T> assertThat(T actual) {
        return new ObjectAssert<>(actual);
    }

    public static <T extends Comparable<? super T>> GenericComparableAssert<T> assertThat(T actual) {
        return new GenericComparableAssert<>(actual);
    }

    public static <E> ObjectArrayAssert<E> assertThat(E[] actual) {
        return new ObjectArrayAssert<>(actual);
    }

    public static <E> IterableAssert<E> assertThat(Iterable<? extends E> actual) {
        return new IterableAssert<>(actual);
    }

    public static <E> IterableAssert<E> assertThat(Collection<? extends E> actual) {
        return new IterableAssert<>(actual);
    }

    public static <E> ListAssert<E> assertThat(List<? extends E> actual) {
        return new ListAssert<>(actual);
    }

    public static <E> ListAssert<E> assertThat(Stream<? extends E> actual) {
        return new ListAssert<>(actual == null ? null : actual.toList());
    }

    public static ListAssert<Integer> assertThat(IntStream actual) {
        return new ListAssert<>(actual == null ? null : actual.boxed().toList());
    }

    public static ListAssert<Long> assertThat(LongStream actual) {
        return new ListAssert<>(actual == null ? null : actual.boxed().toList());
    }

    public static ListAssert<Double> assertThat(DoubleStream actual) {
        return new ListAssert<>(actual == null ? null : actual.boxed().toList());
    }

    public static <E> IteratorAssert<E> assertThat(Iterator<? extends E> actual) {
        return new IteratorAssert<>(actual);
    }

    public static <K, V> MapAssert<K, V> assertThat(Map<K, V> actual) {
        return new MapAssert<>(actual);
    }

    public static <T> OptionalAssert<T> assertThat(Optional<T> actual) {
        return new OptionalAssert<>(actual);
    }

    public static OptionalIntAssert assertThat(OptionalInt actual) {
        return new OptionalIntAssert(actual);
    }

    public static OptionalLongAssert assertThat(OptionalLong actual) {
        return new OptionalLongAssert(actual);
    }

    public static OptionalDoubleAssert assertThat(OptionalDouble actual) {
        return new OptionalDoubleAssert(actual);
    }

    public static TemporalAssert<LocalDate> assertThat(LocalDate actual) {
        return new TemporalAssert<>(actual, LocalDate::parse, LocalDate::isBefore);
    }

    public static TemporalAssert<LocalTime> assertThat(LocalTime actual) {
        return new TemporalAssert<>(actual, LocalTime::parse, LocalTime::isBefore);
    }

    public static TemporalAssert<LocalDateTime> assertThat(LocalDateTime actual) {
        return new TemporalAssert<>(actual, LocalDateTime::parse, LocalDateTime::isBefore);
    }

    public static TemporalAssert<OffsetDateTime> assertThat(OffsetDateTime actual) {
        return new TemporalAssert<>(actual, OffsetDateTime::parse, OffsetDateTime::isBefore);
    }

    public static TemporalAssert<ZonedDateTime> assertThat(ZonedDateTime actual) {
        return new TemporalAssert<>(actual, ZonedDateTime::parse, ZonedDateTime::isBefore);
    }

    public static TemporalAssert<Instant> assertThat(Instant actual) {
        return new TemporalAssert<>(actual, Instant::parse, Instant::isBefore);
    }

    public static TemporalAssert<Date> assertThat(Date actual) {
        return new TemporalAssert<>(actual, TemporalAssert::parseDate, Date::before);
    }

    public static <T> ObjectAssert<T> assertThatObject(T actual) {
        return new ObjectAssert<>(actual);
    }

    public static Throwable catchThrowable(ThrowableAssert.ThrowingCallable code) {
        try {
            code.call();
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }

    public static <T extends Throwable> T catchThrowableOfType(ThrowableAssert.ThrowingCallable code, Class<T> type) {
        Throwable thrown = catchThrowable(code);
        return thrown == null ? null : type.cast(assertThat(thrown).isInstanceOf(type).actual);
    }

    public static <T extends Throwable> T catchThrowableOfType(Class<T> type, ThrowableAssert.ThrowingCallable code) {
        return catchThrowableOfType(code, type);
    }

    public static ThrowableAssert assertThatCode(ThrowableAssert.ThrowingCallable code) {
        return assertThat(catchThrowable(code));
    }

    public static ThrowableAssert assertThatThrownBy(ThrowableAssert.ThrowingCallable code) {
        return assertThatCode(code).wasThrown();
    }

    public static ThrowableAssert assertThatThrownBy(ThrowableAssert.ThrowingCallable code, String format,
            Object... arguments) {
        return assertThatCode(code).as(format, arguments).wasThrown();
    }

    public static <T extends Throwable> ThrowableTypeAssert<T> assertThatExceptionOfType(Class<? extends T> type) {
        return new ThrowableTypeAssert<>(type);
    }

    public static ThrowableTypeAssert<Exception> assertThatException() {
        return assertThatExceptionOfType(Exception.class);
    }

    public static ThrowableTypeAssert<RuntimeException> assertThatRuntimeException() {
        return assertThatExceptionOfType(RuntimeException.class);
    }

    public static ThrowableTypeAssert<IllegalArgumentException> assertThatIllegalArgumentException() {
        return assertThatExceptionOfType(IllegalArgumentException.class);
    }

    public static ThrowableTypeAssert<IllegalStateException> assertThatIllegalStateException() {
        return assertThatExceptionOfType(IllegalStateException.class);
    }

    public static ThrowableTypeAssert<NullPointerException> assertThatNullPointerException() {
        return assertThatExceptionOfType(NullPointerException.class);
    }

    public static ThrowableTypeAssert<IndexOutOfBoundsException> assertThatIndexOutOfBoundsException() {
        return assertThatExceptionOfType(IndexOutOfBoundsException.class);
    }

    public static ThrowableTypeAssert<IOException> assertThatIOException() {
        return assertThatExceptionOfType(IOException.class);
    }

    public static NotThrownAssert assertThatNoException() {
        return new NotThrownAssert();
    }

    public static <T> T fail(String message) {
        return fail(message, (Throwable) null);
    }

    public static <T> T fail(String format, Object... arguments) {
        return fail(String.format(format, arguments));
    }

    public static <T> T fail(String message, Throwable cause) {
        throw new AssertionError(message, cause);
    }

    public static <T> T failBecauseExceptionWasNotThrown(Class<? extends Throwable> type) {
        return fail(type.getSimpleName() + " should have been thrown");
    }

    public static <K, V> MapEntry<K, V> entry(K key, V value) {
        return MapEntry.entry(key, value);
    }

    public static Tuple tuple(Object... values) {
        return Tuple.tuple(values);
    }

    public static Index atIndex(int index) {
        return Index.atIndex(index);
    }

    public static <T> Condition<T> not(Condition<? super T> condition) {
        return new Condition<T>(value -> !condition.matches(value), "not :<" + condition + ">");
    }

    public static Offset<Byte> within(Byte value) {
        return Offset.offset(value);
    }

    public static Offset<Short> within(Short value) {
        return Offset.offset(value);
    }

    public static Offset<Integer> within(Integer value) {
        return Offset.offset(value);
    }

    public static Offset<Long> within(Long value) {
        return Offset.offset(value);
    }

    public static Offset<Float> within(Float value) {
        return Offset.offset(value);
    }

    public static Offset<Double> within(Double value) {
        return Offset.offset(value);
    }

    public static Offset<BigDecimal> within(BigDecimal value) {
        return Offset.offset(value);
    }

    public static Offset<BigInteger> within(BigInteger value) {
        return Offset.offset(value);
    }

    public static Offset<Byte> byLessThan(Byte value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Short> byLessThan(Short value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Integer> byLessThan(Integer value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Long> byLessThan(Long value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Float> byLessThan(Float value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Double> byLessThan(Double value) {
        return Offset.strictOffset(value);
    }

    public static Offset<BigDecimal> byLessThan(BigDecimal value) {
        return Offset.strictOffset(value);
    }

    public static Offset<BigInteger> byLessThan(BigInteger value) {
        return Offset.strictOffset(value);
    }

    public static Offset<Float> offset(Float value) {
        return Offset.offset(value);
    }

    public static Offset<Double> offset(Double value) {
        return Offset.offset(value);
    }

    public static Offset<Float> withPrecision(Float value) {
        return Offset.offset(value);
    }

    public static Offset<Double> withPrecision(Double value) {
        return Offset.offset(value);
    }

    public static Percentage withinPercentage(Double value) {
        return Percentage.withPercentage(value);
    }

    public static Percentage withinPercentage(Integer value) {
        return Percentage.withPercentage(value);
    }

    public static Percentage withinPercentage(Long value) {
        return Percentage.withPercentage(value);
    }
}
