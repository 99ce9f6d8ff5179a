package org.hamcrest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.hamcrest.core.CombinableMatcher;

public class CoreMatchers {
    public static <T> Matcher<T> equalTo(T expected) {
        return Check.that(() -> Wording.value(expected), value -> Objects.deepEquals(value, expected));
    }

    public static Matcher<Object> equalToObject(Object expected) {
        return equalTo(expected);
    }

    public static <T> Matcher<T> is(Matcher<T> matcher) {
        return new Check<>(() -> "is " + textOf(matcher), value -> Wording.mismatch("", matcher, value));
    }

    public static <T> Matcher<T> is(T expected) {
        return is(equalTo(expected));
    }

    public static <T> Matcher<T> not(Matcher<T> matcher) {
        return Check.that(() -> "not " + textOf(matcher), value -> !matcher.matches(value));
    }

    public static <T> Matcher<T> not(T unwanted) {
        return not(equalTo(unwanted));
    }

    public static Matcher<Object> anything() {
        return anything("ANYTHING");
    }

    public static Matcher<Object> anything(String description) {
        return Check.that(() -> description, value -> true);
    }

    public static Matcher<Object> nullValue() {
        return nullValue(Object.class);
    }

    public static <T> Matcher<T> nullValue(Class<T> type) {
        return Check.that(() -> "null", Objects::isNull);
    }

    public static Matcher<Object> notNullValue() {
        return not(nullValue());
    }

    public static <T> Matcher<T> notNullValue(Class<T> type) {
        return not(nullValue(type));
    }

    public static <T> Matcher<T> sameInstance(T expected) {
        return Check.that(() -> "sameInstance(" + Wording.value(expected) + ")", value -> value == expected);
    }

    public static <T> Matcher<T> theInstance(T expected) {
        return sameInstance(expected);
    }

    /** A primitive type stands for its box. */
    public static <T> Matcher<T> instanceOf(Class<?> type) {
        return new Check<>(() -> "an instance of " + type.getName(), value -> {
            if (value == null) {
                return "null";
            }
            String box = type == int.class ? "Integer" : type == char.class ? "Character" : type.getName();
            String name = value.getClass().getName();
            boolean passes = type.isPrimitive() ? name.equalsIgnoreCase("java.lang." + box) : type.isInstance(value);
            return passes ? null : Wording.value(value) + " is a " + name;
        });
    }

    public static <T> Matcher<T> any(Class<T> type) {
        return instanceOf(type);
    }

    public static <T> Matcher<T> isA(Class<?> type) {
        return is(CoreMatchers.<T>instanceOf(type));
    }

    /** In the description, {@code %0} stands for the first value. */
    public static <T> Matcher<T> describedAs(String description, Matcher<T> matcher, Object... values) {
        String text = description;
        for (int index = values.length - 1; index >= 0; index--) {
            text = text.replace("%" + index, Wording.value(values[index]));
        }
        String expectation = text;
        return new Check<>(() -> expectation, value -> Wording.mismatch("", matcher, value));
    }

    public static <T> Matcher<T> allOf(Iterable<Matcher<? super T>> matchers) {
        return all(matchers);
    }

    @SafeVarargs
    public static <T> Matcher<T> allOf(Matcher<? super T>... matchers) {
        return all(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <T> Matcher<T> anyOf(Iterable<Matcher<? super T>> matchers) {
        return some(matchers);
    }

    @SafeVarargs
    public static <T> Matcher<T> anyOf(Matcher<? super T>... matchers) {
        return some(Arrays.<Matcher<?>>asList(matchers));
    }

    public static <T> CombinableMatcher.CombinableBothMatcher<T> both(Matcher<? super T> first) {
        return new CombinableMatcher.CombinableBothMatcher<T>(first);
    }

    public static <T> CombinableMatcher.CombinableEitherMatcher<T> either(Matcher<? super T> first) {
        return new CombinableMatcher.CombinableEitherMatcher<T>(first);
    }

    public static Matcher<String> containsString(String part) {
        return withPart("containing", part, String::contains);
    }

    public static Matcher<String> startsWith(String part) {
        return withPart("starting with", part, String::startsWith);
    }

    public static Matcher<String> endsWith(String part) {
        return withPart("ending with", part, String::endsWith);
    }

    public static Matcher<String> containsStringIgnoringCase(String part) {
        return withPartInAnyCase("containing", part, String::contains);
    }

    public static Matcher<String> startsWithIgnoringCase(String part) {
        return withPartInAnyCase("starting with", part, String::startsWith);
    }

    public static Matcher<String> endsWithIgnoringCase(String part) {
        return withPartInAnyCase("ending with", part, String::endsWith);
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(Matcher<? super T> item) {
        return Check.diagnosing(Iterable.class, () -> "a collection containing " + textOf(item),
                items -> Items.lacking(items, item));
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(T item) {
        return CoreMatchers.<T>hasItem(equalTo(item));
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<T>> hasItems(Matcher<? super T>... items) {
        List<Matcher<?>> each = new ArrayList<>();
        for (Matcher<? super T> item : items) {
            each.add(CoreMatchers.<T>hasItem(item));
        }
        return all(each);
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<T>> hasItems(T... items) {
        return all(Arrays.stream(items).<Matcher<?>>map(item -> hasItem(item)).toList());
    }

    public static <T> Matcher<Iterable<? extends T>> everyItem(Matcher<T> item) {
        return Check.diagnosing(Iterable.class, () -> "every item is " + textOf(item),
                items -> Items.firstFailing(items, item));
    }

    static String textOf(Matcher<?> matcher) {
        return StringDescription.toString(matcher);
    }

    private static <T> Matcher<T> all(Iterable<? extends Matcher<?>> matchers) {
        return new Check<>(() -> "(" + Wording.descriptions(" and ", matchers) + ")", value -> {
            for (Matcher<?> matcher : matchers) {
                String reason = Wording.mismatch(" ", matcher, value);
                if (reason != null) {
                    return textOf(matcher) + reason;
                }
            }
            return null;
        });
    }

    private static <T> Matcher<T> some(Iterable<? extends Matcher<?>> matchers) {
        return Check.that(() -> "(" + Wording.descriptions(" or ", matchers) + ")", value -> {
            for (Matcher<?> matcher : matchers) {
                if (matcher.matches(value)) {
                    return true;
                }
            }
            return false;
        });
    }

    private static Matcher<String> withPart(String relation, String part, BiPredicate<String, String> test) {
        return Check.onText("a string " + relation + " " + Wording.value(part), text -> test.test(text, part));
    }

    private static Matcher<String> withPartInAnyCase(String relation, String part, BiPredicate<String, String> test) {
        return Check.onText("a string " + relation + " " + Wording.value(part) + " ignoring case",
                text -> test.test(text.toLowerCase(Locale.ROOT), part.toLowerCase(Locale.ROOT)));
    }
}
