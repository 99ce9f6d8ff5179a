package org.assertj.core.api;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;

/**
 * What holds for a value of any type. An assertion that fails calls {@link #raise}, which throws unless the assertion
 * is soft.
 */
public abstract class AbstractAssert<S extends AbstractAssert<S, A>, A> {
    private static final String NOT_EQUAL = "\nExpecting:\n <%s>\nto be equal to:\n <%s>\nbut was not.";

    protected final A actual;
    protected final S myself;
    private Supplier<String> description;
    private Supplier<String> overridingMessage;
    private Comparator<? super A> comparator;
    SoftAssertions collector;

    protected AbstractAssert(A actual, Class<?> selfType) {
        this(actual);
    }

    @SuppressWarnings("unchecked")
    AbstractAssert(A actual) {
        this.actual = actual;
        this.myself = (S) this;
    }

    static String formatted(String format, Object[] arguments) {
        return arguments == null || arguments.length == 0 ? format : String.format(format, arguments);
    }

    static List<Object> listOf(Object group) {
        return Representation.listOf(Objects.requireNonNull(group, "The values to look for should not be null"));
    }

    static Object verbatim(Object value) {
        return new Representation.Verbatim(String.valueOf(value));
    }

    /** The value, for an assertion that cannot go on without one. So null ends a run of soft assertions too. */
    final A subject() {
        if (actual == null) {
            isNotNull();
            collector.assertAll();
        }
        return actual;
    }

    final S expect(boolean holds, String template, Object... values) {
        return holds ? myself : raise(new AssertionError(described(Representation.fill(template, values))));
    }

    /** The same for a failure that a tool can show as a difference. */
    final S expectEqual(boolean holds, Object found, Object expected, String template, Object... values) {
        if (holds || overridingMessage != null) {
            return expect(holds, "");
        }
        return raise(new AssertionFailedError(described(Representation.fill(template, values)), expected, found));
    }

    final S raise(AssertionError error) {
        if (collector == null) {
            throw error;
        }
        collector.collectAssertionError(error);
        return myself;
    }

    private String described(String message) {
        String text = descriptionText();
        return (text.isEmpty() ? "" : "[" + text + "] ")
                + (overridingMessage == null ? message : overridingMessage.get());
    }

    /** Gives an assertion on a part of the value the settings of this one. */
    final <T extends AbstractAssert<?, ?>> T derived(T other) {
        AbstractAssert<?, ?> target = other;
        target.description = description;
        target.overridingMessage = overridingMessage;
        target.collector = collector;
        return other;
    }

    static <T> AssertionError failureOf(Consumer<? super T> requirements, T value) {
        try {
            requirements.accept(value);
            return null;
        } catch (AssertionError failure) {
            return failure;
        }
    }

    final <T> S require(Consumer<? super T> requirements, T value) {
        AssertionError failure = failureOf(requirements, value);
        return failure == null ? myself : raise(failure);
    }

    protected void failWithMessage(String format, Object... arguments) {
        raise(failure(format, arguments));
    }

    protected AssertionError failure(String format, Object... arguments) {
        return new AssertionError(described(formatted(format, arguments)));
    }

    public String descriptionText() {
        String text = description == null ? null : description.get();
        return text == null ? "" : text;
    }

    public S as(String format, Object... arguments) {
        return as(() -> formatted(format, arguments));
    }

    public S as(Supplier<String> text) {
        description = text;
        return myself;
    }

    public S describedAs(String format, Object... arguments) {
        return as(format, arguments);
    }

    public S describedAs(Supplier<String> text) {
        return as(text);
    }

    public S withFailMessage(String format, Object... arguments) {
        return withFailMessage(() -> formatted(format, arguments));
    }

    public S withFailMessage(Supplier<String> message) {
        overridingMessage = message;
        return myself;
    }

    public S overridingErrorMessage(String format, Object... arguments) {
        return withFailMessage(format, arguments);
    }

    public S overridingErrorMessage(Supplier<String> message) {
        return withFailMessage(message);
    }

    public S usingComparator(Comparator<? super A> order) {
        comparator = order;
        return myself;
    }

    public S usingDefaultComparator() {
        return usingComparator(null);
    }

    @SuppressWarnings("unchecked")
    final int compareWith(A other) {
        return comparator != null ? comparator.compare(subject(), other) : ((Comparable<A>) subject()).compareTo(other);
    }

    @SuppressWarnings("unchecked")
    boolean isEqual(Object other) {
        return comparator == null || actual == null || other == null ? Objects.deepEquals(actual, other)
                : compareWith((A) other) == 0;
    }

    public S isEqualTo(Object expected) {
        return expectEqual(isEqual(expected), expected);
    }

    /** Two values that look the same are told apart by their classes and identities. */
    final S expectEqual(boolean holds, Object expected) {
        if (!holds && actual != null && expected != null
                && Representation.of(actual).equals(Representation.of(expected))) {
            return expectEqual(false, actual, expected, NOT_EQUAL, identified(actual), identified(expected));
        }
        return expectEqual(holds, actual, expected, NOT_EQUAL, actual, expected);
    }

    private static String identified(Object value) {
        return Representation.of(value) + " (" + value.getClass().getSimpleName() + "@"
                + Integer.toHexString(System.identityHashCode(value)) + ")";
    }

    public S isNotEqualTo(Object other) {
        return expectDifferent(!isEqual(other), other);
    }

    final S expectDifferent(boolean holds, Object other) {
        return expect(holds, "\nExpecting:\n <%s>\nnot to be equal to:\n <%s>\n", actual, other);
    }

    public void isNull() {
        expectEqual(actual == null, null);
    }

    public S isNotNull() {
        return expect(actual != null, "\nExpecting actual not to be null");
    }

    public S isSameAs(Object expected) {
        return expect(actual == expected, "\nExpecting:\n <%s>\nand actual:\n <%s>\nto refer to the same object",
                expected, actual);
    }

    public S isNotSameAs(Object other) {
        return expect(actual != other, "\nExpected not same:<%s>", actual);
    }

    public S isIn(Object... values) {
        return isIn(listOf(values));
    }

    public S isIn(Iterable<?> values) {
        return expect(isAmong(values), "\nExpecting:\n <%s>\nto be in:\n <%s>\n", actual, values);
    }

    public S isNotIn(Object... values) {
        return isNotIn(listOf(values));
    }

    public S isNotIn(Iterable<?> values) {
        return expect(!isAmong(values), "\nExpecting:\n <%s>\nnot to be in:\n <%s>\n", actual, values);
    }

    private boolean isAmong(Iterable<?> values) {
        for (Object value : values) {
            if (isEqual(value)) {
                return true;
            }
        }
        return false;
    }

    /** The end of a message about the value's class. For an exception it shows the whole trace instead. */
    private Object butWas(String wording, String indent) {
        return verbatim(actual instanceof Throwable thrown
                ? "but was:\n" + indent + "<\"" + Representation.traceOf(thrown) + "\">"
                : wording + ":\n" + indent + "<" + Representation.of(actual.getClass()) + ">");
    }

    public S isInstanceOf(Class<?> type) {
        return type.isInstance(subject()) ? myself
                : expect(false, "\nExpecting:\n  <%s>\nto be an instance of:\n  <%s>\n%s", actual, type,
                butWas("but was instance of", "  "));
    }

    public S isExactlyInstanceOf(Class<?> type) {
        return subject().getClass() == type ? myself
                : expect(false, "\nExpecting:\n <%s>\nto be exactly an instance of:\n <%s>\n%s", actual, type,
                butWas("but was an instance of", " "));
    }

    public S isNotInstanceOf(Class<?> type) {
        return !type.isInstance(subject()) ? myself
                : expect(false, "\nExpecting:\n <%s>\nnot to be an instance of:<%s>",
                actual instanceof Throwable thrown ? Representation.traceOf(thrown) : actual, type);
    }

    public S isInstanceOfAny(Class<?>... types) {
        for (Class<?> type : types) {
            if (type.isInstance(subject())) {
                return myself;
            }
        }
        return expect(false, "\nExpecting:\n <%s>\nto be an instance of any of:\n <%s>\nbut was instance of:\n <%s>",
                actual, types, subject().getClass());
    }

    public <T> S isInstanceOfSatisfying(Class<T> type, Consumer<T> requirements) {
        return type.isInstance(actual) ? require(requirements, type.cast(actual)) : isInstanceOf(type);
    }

    public S hasSameClassAs(Object other) {
        return expect(subject().getClass() == other.getClass(),
                "\nExpecting\n <%s>\nto have the same class as:\n <%s>(<%s>) \nbut its class was:<%s>", actual, other,
                other.getClass(), actual.getClass());
    }

    public S hasToString(String expected) {
        return expect(subject().toString().equals(expected),
                "\nExpecting actual's toString() to return:\n  <%s>\nbut was:\n  <%s>", expected, actual);
    }

    public S hasSameHashCodeAs(Object other) {
        return expect(subject().hashCode() == other.hashCode(),
                "\nExpecting\n  <%s>\nto have the same hash code as:\n  <%s>\nbut actual hash code is\n  <%s>\n"
                + "while expected hash code was:\n  <%s>", actual, other, actual.hashCode(), other.hashCode());
    }

    public S matches(Predicate<? super A> predicate) {
        return expect(predicate.test(actual), "\nExpecting:\n  <%s>\nto match given predicate.\n\n"
                + "You can use 'matches(Predicate p, String description)' to have a better error message\n"
                + "For example:\n  assertThat(player).matches(p -> p.isRookie(), \"is rookie\");\n"
                + "will give an error message looking like:\n\nExpecting:\n  <player>\nto match 'is rookie' predicate",
                actual);
    }

    public S matches(Predicate<? super A> predicate, String name) {
        return expect(predicate.test(actual), "\nExpecting:\n  <%s>\nto match '%s' predicate.", actual, verbatim(name));
    }

    public S is(Condition<? super A> condition) {
        return expect(condition.matches(actual), "\nExpecting:\n <%s>\nto be <%s>", actual, condition);
    }

    public S isNot(Condition<? super A> condition) {
        return expect(!condition.matches(actual), "\nExpecting:\n <%s>\nnot to be <%s>", actual, condition);
    }

    public S has(Condition<? super A> condition) {
        return expect(condition.matches(actual), "\nExpecting:\n <%s>\nto have:\n <%s>", actual, condition);
    }

    public S doesNotHave(Condition<? super A> condition) {
        return expect(!condition.matches(actual), "\nExpecting:\n <%s>\nnot to have:\n <%s>", actual, condition);
    }

    @SafeVarargs
    public final S satisfies(Consumer<? super A>... requirements) {
        for (Consumer<? super A> one : requirements) {
            require(one, actual);
        }
        return myself;
    }

    public RecursiveComparisonAssert usingRecursiveComparison() {
        return derived(new RecursiveComparisonAssert(actual));
    }

    public ListAssert<Object> asList() {
        isInstanceOf(List.class);
        return derived(new ListAssert<>((List<?>) actual));
    }

    public StringAssert asString() {
        return derived(new StringAssert(subject().toString()));
    }

    /** It is a common slip to write this for {@link #isEqualTo}, and the test would then check nothing. */
    @Override
    public boolean equals(Object other) {
        throw new UnsupportedOperationException("'equals' is not supported...maybe you intended to call 'isEqualTo'");
    }

    @Override
    public int hashCode() {
        return 1;
    }
}
