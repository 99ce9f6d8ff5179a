import static org.assertj.core.api.Assertions.*;

import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import java.util.stream.*;
import org.assertj.core.api.*;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Each assertion passes or fails with its message. The expected output is that of AssertJ 3.14. */
public class AssertJMessages {
    record Unit(String name, int health) {
    }

    static final Unit ORC = new Unit("orc", 3);
    static final List<Unit> UNITS = List.of(ORC, new Unit("elf", 5));
    static final List<Integer> LIST = List.of(1, 2, 3);
    static final Map<String, Integer> MAP = new TreeMap<>(Map.of("a", 1, "b", 2));
    static final Condition<Object> NEVER = new Condition<>(value -> false, "magic");

    public static void main(String[] args) {
        objects();
        numbers();
        texts();
        sequences();
        maps();
        optionals();
        throwables();
    }

    static void objects() {
        check(() -> assertThat(ORC).isEqualTo(new Unit("orc", 3)).isNotNull().isInstanceOf(Record.class).isIn(UNITS));
        check(() -> assertThat(ORC).as("unit %d", 1).isEqualTo("orc"));
        check(() -> assertThat(ORC).withFailMessage("no %s", "luck").isNull());
        check(() -> assertThat(ORC).isNotEqualTo(ORC));
        check(() -> assertThat(ORC).isNull());
        check(() -> assertThat((Object) null).isNotNull());
        check(() -> assertThat(ORC).isSameAs(UNITS));
        check(() -> assertThat(ORC).isNotSameAs(ORC));
        check(() -> assertThat(ORC).isIn(1L, 2f, 'c', (byte) 4, int.class, new int[] {1}, new String[][] {{"a"}}));
        check(() -> assertThat(ORC).isNotIn(UNITS));
        check(() -> assertThat(ORC).isInstanceOf(String.class));
        check(() -> assertThat(ORC).isNotInstanceOf(Unit.class));
        check(() -> assertThat(ORC).isExactlyInstanceOf(Record.class));
        check(() -> assertThat(ORC).isInstanceOfAny(String.class, List.class));
        check(() -> assertThat(ORC).hasSameClassAs("a"));
        check(() -> assertThat(ORC).hasToString("orc"));
        check(() -> assertThat("a").hasSameHashCodeAs("b"));
        check(() -> assertThat(ORC).matches(unit -> false));
        check(() -> assertThat(ORC).matches(unit -> false, "dead"));
        check(() -> assertThat(ORC).is(NEVER));
        check(() -> assertThat(ORC).has(NEVER));
        check(() -> assertThat(ORC).isNot(not(NEVER)));
        check(() -> assertThat(ORC).doesNotHave(not(NEVER)));
        check(() -> assertThat(ORC).returns(4, Unit::health));
        check(() -> assertThat(ORC).extracting(Unit::name, Unit::health).containsExactly("orc", 3));
        check(() -> assertThat(ORC).satisfies(unit -> assertThat(unit.health()).isPositive()));
        check(() -> assertThat(true).isFalse());
        check(() -> assertThat((Boolean) null).isTrue());
        check(() -> assertThat('a').isUpperCase());
        check(() -> assertThat('A').isLowerCase());
        check(() -> assertThat(Unit.class).isAssignableFrom(String.class));
        check(() -> fail("at %d", 3));
        check(() -> failBecauseExceptionWasNotThrown(Error.class));
        check(() -> assertThat(Duration.ofSeconds(1)).isGreaterThan(Duration.ofSeconds(2)));
        check(() -> assertThat(LocalDate.EPOCH).isBefore(LocalDate.EPOCH));
        check(() -> assertThat(LocalDate.EPOCH).isAfter(LocalDate.EPOCH));
        check(() -> assertThat(LocalDate.EPOCH).isAfterOrEqualTo(LocalDate.MAX));
        check(() -> assertThat(Instant.EPOCH).isBeforeOrEqualTo(Instant.MIN));
        check(() -> assertThat(LocalDate.EPOCH).isEqualTo("1970-01-01"));
        check(() -> assertThat(new Date(0)).isEqualTo("1970-01-01T01:00:00+01:00").isBefore(new Date(1)));
        check(() -> SoftAssertions.assertSoftly(softly -> softly.assertThat(1).isEqualTo(1)));
    }

    static void numbers() {
        check(() -> assertThat(1).isEqualTo(1).isPositive().isBetween(1, 2).isCloseTo(2, within(1)).isOne());
        check(() -> assertThat(1L).isEqualTo(1).isLessThan(2));
        check(() -> assertThat(1).isEqualTo(1L));
        check(() -> assertThat(0.0).isEqualTo(-0.0));
        check(() -> assertThat(Double.valueOf(0.0)).isEqualTo(-0.0));
        check(() -> assertThat(Double.NaN).isEqualTo(Double.NaN));
        check(() -> assertThat(-0.0).isZero());
        check(() -> assertThat(2.0).isEqualTo(2));
        check(() -> assertThat(1).isZero());
        check(() -> assertThat(0L).isNotZero());
        check(() -> assertThat(0f).isPositive());
        check(() -> assertThat(0).isNegative());
        check(() -> assertThat(-1).isNotNegative());
        check(() -> assertThat(1).isNotPositive());
        check(() -> assertThat(1).isBetween(2, 3));
        check(() -> assertThat(1).isStrictlyBetween(1, 3));
        check(() -> assertThat(1).isBetween(3, 2));
        check(() -> assertThat(1.0).isNaN());
        check(() -> assertThat(Double.NaN).isNotNaN());
        check(() -> assertThat(1.0).isCloseTo(1.3, within(0.1)));
        check(() -> assertThat(8.1).isCloseTo(8.0, within(0.1)));
        check(() -> assertThat(8.1f).isEqualTo(8.2f, offset(0.1f)));
        check(() -> assertThat(1).isCloseTo(2, byLessThan(1)));
        check(() -> assertThat(1L).isNotCloseTo(2L, within(1L)));
        check(() -> assertThat(1L).isNotCloseTo(1L, byLessThan(1L)));
        check(() -> assertThat(12.0).isCloseTo(10.0, withinPercentage(10)));
        check(() -> assertThat(Double.NaN).isCloseTo(1.0, withPrecision(1.0)));
        check(() -> assertThat(1).isCloseTo(1, within(-1)));
        check(() -> assertThat(new BigDecimal("1.0")).isEqualByComparingTo("1").isEqualTo(BigDecimal.ONE));
        check(() -> assertThat(BigDecimal.ONE).isEqualByComparingTo(BigDecimal.TEN));
        check(() -> assertThat(BigDecimal.ONE).isNotEqualByComparingTo(BigDecimal.ONE));
    }

    static void texts() {
        check(() -> assertThat("abc").contains("a", "c").startsWith("a").matches("a.c").hasSize(3).isLessThan("b"));
        check(() -> assertThat("abc").isEqualTo("a%cc", 'b'));
        check(() -> assertThat("abc").isEmpty());
        check(() -> assertThat("").isNotEmpty());
        check(() -> assertThat("a").isNullOrEmpty());
        check(() -> assertThat("a").isBlank());
        check(() -> assertThat(" ").isNotBlank());
        check(() -> assertThat("abc").hasSize(2));
        check(() -> assertThat("abc").hasSameSizeAs("ab"));
        check(() -> assertThat("a\nb").hasLineCount(1));
        check(() -> assertThat("abc").contains("x"));
        check(() -> assertThat("abc").contains("a", "x"));
        check(() -> assertThat("abc").doesNotContain("a"));
        check(() -> assertThat("abc").doesNotContain("a", "x"));
        check(() -> assertThat("abc").containsIgnoringCase("X"));
        check(() -> assertThat("aba").containsOnlyOnce("a"));
        check(() -> assertThat("aba").containsOnlyOnce("x"));
        check(() -> assertThat("1b").containsOnlyDigits());
        check(() -> assertThat("abc").containsSubsequence("c", "a"));
        check(() -> assertThat("abc").startsWith("b"));
        check(() -> assertThat("abc").endsWith("b"));
        check(() -> assertThat("abc").doesNotStartWith("a"));
        check(() -> assertThat("abc").doesNotEndWith("c"));
        check(() -> assertThat("abc").matches("b"));
        check(() -> assertThat("abc").doesNotMatch("a.*"));
        check(() -> assertThat("abc").containsPattern("x+"));
        check(() -> assertThat("abc").doesNotContainPattern("b+"));
        check(() -> assertThat("abc").isEqualToIgnoringCase("X"));
        check(() -> assertThat("a b").isEqualToIgnoringWhitespace("x"));
        check(() -> assertThat("a  b").isEqualToNormalizingWhitespace("ab"));
        check(() -> assertThat("a\r\nb").isEqualToNormalizingNewlines("a\nb"));
        check(() -> assertThat("abc").isSubstringOf("ab"));
        check(() -> assertThat("abc").isUpperCase());
        check(() -> assertThat("Abc").isLowerCase());
        check(() -> assertThat(new StringBuilder("abc")).isEqualTo("abc"));
    }

    static void sequences() {
        check(() -> assertThat(LIST).containsExactly(1, 2, 3).containsOnly(3, 2, 1, 1).startsWith(1).isSorted());
        check(() -> assertThat(LIST).isEmpty());
        check(() -> assertThat(Set.of()).isNotEmpty());
        check(() -> assertThat((List<?>) null).hasSize(2));
        check(() -> assertThat(LIST).hasSize(2));
        check(() -> assertThat(LIST).hasSizeGreaterThan(3));
        check(() -> assertThat(LIST).hasSizeGreaterThanOrEqualTo(4));
        check(() -> assertThat(LIST).hasSizeLessThan(3));
        check(() -> assertThat(LIST).hasSizeLessThanOrEqualTo(2));
        check(() -> assertThat(LIST).hasSizeBetween(4, 5));
        check(() -> assertThat(LIST).hasSameSizeAs(UNITS));
        check(() -> assertThat(LIST).contains(1, 4, 4));
        check(() -> assertThat(LIST).contains());
        check(() -> assertThat(LIST).contains(1, atIndex(1)));
        check(() -> assertThat(LIST).doesNotContain(1, 4));
        check(() -> assertThat(LIST).containsAnyOf(4, 5));
        check(() -> assertThat(LIST).containsOnly(1, 4));
        check(() -> assertThat(LIST).containsOnly(1, 2));
        check(() -> assertThat(LIST).containsOnly(1, 2, 3, 4));
        check(() -> assertThat(List.of(1, 1)).containsOnlyOnce(1, 2));
        check(() -> assertThat(List.of(1, 1)).containsOnlyOnce(1));
        check(() -> assertThat(List.of(1, 1)).containsOnlyOnce(2));
        check(() -> assertThat(LIST).containsExactly(1, 3, 2));
        check(() -> assertThat(LIST).containsExactly(1, 2, 4));
        check(() -> assertThat(LIST).containsExactly(1, 2));
        check(() -> assertThat(LIST).containsExactlyElementsOf(List.of(1, 2, 3, 3)));
        check(() -> assertThat(LIST).containsExactlyInAnyOrder(4, 2, 1));
        check(() -> assertThat(LIST).containsExactlyInAnyOrder(2, 1));
        check(() -> assertThat(LIST).containsExactlyInAnyOrder(3, 2, 1, 1));
        check(() -> assertThat(LIST).containsSequence(1, 3));
        check(() -> assertThat(LIST).containsSubsequence(3, 1));
        check(() -> assertThat(LIST).isSubsetOf(1, 2));
        check(() -> assertThat(LIST).startsWith(2));
        check(() -> assertThat(LIST).endsWith(2));
        check(() -> assertThat(LIST).containsNull());
        check(() -> assertThat(Arrays.asList(1, null)).doesNotContainNull());
        check(() -> assertThat(List.of(1, 1)).doesNotHaveDuplicates());
        check(() -> assertThat(List.of(2, 1)).isSorted());
        check(() -> assertThat(LIST).allMatch(n -> n < 3));
        check(() -> assertThat(LIST).allMatch(n -> n < 2, "small"));
        check(() -> assertThat(LIST).anyMatch(n -> n > 3));
        check(() -> assertThat(LIST).noneMatch(n -> n > 1));
        check(() -> assertThat(LIST).allSatisfy(n -> assertThat(n).isLessThan(2)));
        check(() -> assertThat(List.of(1)).anySatisfy(n -> assertThat(n).isZero()));
        check(() -> assertThat(LIST).noneSatisfy(n -> assertThat(n).isGreaterThan(1)));
        check(() -> assertThat(LIST).are(NEVER));
        check(() -> assertThat(LIST).hasOnlyElementsOfType(String.class));
        check(() -> assertThat(LIST).first().isEqualTo(2));
        check(() -> assertThat(LIST).as("levels").last().isEqualTo(2));
        check(() -> assertThat(LIST).element(1).isNull());
        check(() -> assertThat(LIST).size().isEqualTo(2));
        check(() -> assertThat(UNITS).as("army").filteredOn(u -> u.health() > 3).extracting(Unit::name).isEmpty());
        check(() -> assertThat(UNITS).extracting(Unit::name, Unit::health).contains(tuple("orc", 3), tuple("a", 1L)));
        check(() -> assertThat(List.of(LIST, LIST)).flatExtracting(list -> list).hasSize(6));
        check(() -> assertThat(UNITS).usingElementComparator(Comparator.comparing(Unit::name))
                .contains(new Unit("orc", 0)));
        check(() -> assertThat(Stream.of("a")).containsExactly("a").isEmpty());
        check(() -> assertThat(IntStream.range(0, 40)).isEmpty());
        check(() -> assertThat(LIST.iterator()).isExhausted());
        check(() -> assertThat(List.of().iterator()).hasNext());
        check(() -> assertThat(new int[] {1, 2}).isEqualTo(new int[] {1, 2}).containsExactly(2, 1));
        check(() -> assertThat(new int[] {1, 2}).containsExactly(1));
        check(() -> assertThat(new long[] {1}).contains(2));
        check(() -> assertThat(new char[] {'a'}).isEqualTo(new char[0]));
        check(() -> assertThat(new double[] {1}).containsExactly(new double[] {1.05}, within(0.1)));
        check(() -> assertThat(new String[] {"a"}).containsExactlyInAnyOrder("b"));
        check(() -> assertThat(new int[][] {{1}}).isEqualTo(new int[][] {{1}}).isEqualTo(new int[][] {{2}}));
        check(() -> assertThat(List.of(new int[] {1})).containsExactly(new int[] {1}));
    }

    static void maps() {
        check(() -> assertThat(MAP).hasSize(2).containsEntry("a", 1).containsOnly(entry("b", 2), Map.entry("a", 1)));
        check(() -> assertThat(new LinkedHashMap<>(new TreeMap<>(MAP).descendingMap())).isEmpty());
        check(() -> assertThat(MAP).containsKey("c"));
        check(() -> assertThat(MAP).containsKeys("a", "c", "d"));
        check(() -> assertThat(MAP).doesNotContainKey("a"));
        check(() -> assertThat(MAP).doesNotContainKeys("a", "b"));
        check(() -> assertThat(MAP).containsOnlyKeys("a", "c"));
        check(() -> assertThat(MAP).containsOnlyKeys("a"));
        check(() -> assertThat(MAP).containsOnlyKeys("a", "b", "c"));
        check(() -> assertThat(MAP).containsValue(3));
        check(() -> assertThat(MAP).containsValues(3, 4));
        check(() -> assertThat(MAP).doesNotContainValue(1));
        check(() -> assertThat(MAP).containsEntry("a", 2));
        check(() -> assertThat(MAP).doesNotContainEntry("a", 1));
        check(() -> assertThat(MAP).containsOnly(entry("a", 1), entry("c", 3)));
        check(() -> assertThat(MAP).containsExactly(entry("b", 2), entry("a", 1)));
        check(() -> assertThat(MAP).containsExactly(entry("a", 1), entry("b", 3)));
        check(() -> assertThat(MAP).containsExactlyInAnyOrderEntriesOf(Map.of("a", 1)));
        check(() -> assertThat(MAP).containsAllEntriesOf(Map.of("c", 1)));
        check(() -> assertThat(MAP).hasEntrySatisfying("a", n -> assertThat(n).isOne()));
    }

    static void optionals() {
        check(() -> assertThat(Optional.of(1)).isPresent().contains(1).map(n -> n + 1).get().isEqualTo(2));
        check(() -> assertThat(Optional.empty()).isPresent());
        check(() -> assertThat(Optional.of("a")).isEmpty());
        check(() -> assertThat(Optional.of("a")).contains("b"));
        check(() -> assertThat(Optional.<String>empty()).hasValue("b"));
        check(() -> assertThat(OptionalInt.of(1)).hasValue(2));
        check(() -> assertThat(OptionalLong.of(1)).isNotPresent());
        check(() -> assertThat(OptionalDouble.empty()).isPresent());
    }

    static void throwables() {
        Exception cause = new IllegalStateException("inner");
        Exception thrown = new IllegalArgumentException("bad move", cause);
        thrown.setStackTrace(new StackTraceElement[0]);
        cause.setStackTrace(new StackTraceElement[0]);
        ThrowingCallable throwing = () -> {
            throw thrown;
        };
        ThrowingCallable quiet = () -> {
        };
        check(() -> assertThatThrownBy(throwing).hasMessage("bad %s", "move").hasRootCauseMessage("inner"));
        check(() -> assertThatIllegalArgumentException().isThrownBy(throwing).withMessageMatching("b.*e"));
        check(() -> assertThatThrownBy(quiet));
        check(() -> assertThatExceptionOfType(Error.class).isThrownBy(quiet));
        check(() -> assertThatExceptionOfType(Error.class).isThrownBy(throwing));
        check(() -> assertThatExceptionOfType(Exception.class).as("move").isThrownBy(throwing).withMessage("good"));
        check(() -> assertThatCode(quiet).doesNotThrowAnyException());
        check(() -> assertThatCode(throwing).doesNotThrowAnyException());
        check(() -> assertThat(catchThrowable(throwing)).isExactlyInstanceOf(Exception.class));
        check(() -> assertThat(thrown).isNotInstanceOf(Exception.class));
        check(() -> assertThat(thrown).hasMessageContaining("x"));
        check(() -> assertThat(thrown).hasMessageNotContaining("bad"));
        check(() -> assertThat(thrown).hasMessageStartingWith("x"));
        check(() -> assertThat(thrown).hasMessageEndingWith("x"));
        check(() -> assertThat(thrown).hasMessageMatching("x"));
        check(() -> assertThat(thrown).hasNoCause());
        check(() -> assertThat(cause).hasCauseInstanceOf(Error.class));
        check(() -> assertThat(thrown).hasCauseInstanceOf(Error.class));
        check(() -> assertThat(thrown).hasCauseExactlyInstanceOf(Error.class));
        check(() -> assertThat(thrown).hasRootCauseInstanceOf(Error.class));
        check(() -> assertThat(thrown).hasRootCauseMessage("x"));
        check(() -> assertThat(thrown).hasCause(new IllegalStateException("x")));
    }

    static void check(Runnable assertion) {
        try {
            assertion.run();
            System.out.println("passed");
        } catch (AssertionError | IllegalArgumentException failure) {
            System.out.println(failure.getClass().getSimpleName() + " " + failure.getMessage().replace("\n", "\\n"));
        }
    }
}
