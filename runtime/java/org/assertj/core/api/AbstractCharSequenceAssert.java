package org.assertj.core.api;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

public abstract class AbstractCharSequenceAssert<S extends AbstractCharSequenceAssert<S, A>,
        A extends CharSequence> extends AbstractSizedAssert<S, A> {
    AbstractCharSequenceAssert(A actual) {
        super(actual);
    }

    private String text() {
        return subject().toString();
    }

    public S isBlank() {
        return expect(actual == null || text().isBlank(), "\nExpecting blank but was:<%s>", actual);
    }

    public S isNotBlank() {
        return expect(actual != null && !text().isBlank(), "\nExpecting not blank but was:<%s>", actual);
    }

    public S hasLineCount(int expected) {
        int count = (int) text().lines().count();
        return expect(count == expected, "\nExpecting text:\n%s\nto have <%s> lines but had <%s>.", actual, expected,
                count);
    }

    private List<Object> partsThat(boolean areContained, Iterable<?> parts) {
        List<Object> found = listOf(parts);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("The array of values to look for should not be empty");
        }
        found.removeIf(part -> text().contains((CharSequence) part) != areContained);
        return found;
    }

    public S contains(CharSequence... parts) {
        List<Object> missing = partsThat(false, listOf(parts));
        return parts.length == 1
                ? expect(missing.isEmpty(), "\nExpecting:\n <%s>\nto contain:\n <%s> ", actual, parts[0])
                : expect(missing.isEmpty(), "\nExpecting:\n <%s>\nto contain:\n <%s>\nbut could not find:\n <%s>\n ",
                        actual, parts, missing);
    }

    public S contains(Iterable<? extends CharSequence> parts) {
        return contains(listOf(parts).toArray(new CharSequence[0]));
    }

    public S containsAnyOf(CharSequence... parts) {
        return expect(!partsThat(true, listOf(parts)).isEmpty(), AbstractGroupAssert.NONE_FOUND, actual, parts);
    }

    public S doesNotContain(CharSequence... parts) {
        List<Object> found = partsThat(true, listOf(parts));
        return parts.length == 1
                ? expect(found.isEmpty(), "\nExpecting:\n <%s>\nnot to contain:\n <%s>\n", actual, parts[0])
                : expect(found.isEmpty(), "\nExpecting:\n <%s>\nnot to contain:\n <%s>\nbut found:\n <%s>\n",
                        actual, parts, found);
    }

    public S containsIgnoringCase(CharSequence part) {
        return expect(text().toLowerCase().contains(part.toString().toLowerCase()),
                "\nExpecting:\n <%s>\nto contain:\n <%s>\n (ignoring case)", actual, part);
    }

    public S containsOnlyOnce(CharSequence part) {
        int count = 0;
        for (int at = 0; at <= text().length(); at++) {
            count += text().startsWith(part.toString(), at) ? 1 : 0;
        }
        return expect(count == 1, "\nExpecting:\n <%s>\nto appear only once in:\n <%s>\nbut it "
                + (count == 0 ? "did not appear " : "appeared %s times "), part, actual, count);
    }

    public S containsOnlyDigits() {
        String expecting = "\nExpecting:\n  <%s>\nto contain only digits\nbut ";
        for (int at = 0; at < text().length(); at++) {
            if (!Character.isDigit(actual.charAt(at))) {
                return expect(false, expecting + "found non-digit character <%s> at index <%s>", actual,
                        actual.charAt(at), at);
            }
        }
        return expect(!text().isEmpty(), expecting + "could not found any digits at all", actual);
    }

    public S containsSubsequence(CharSequence... parts) {
        int at = 0;
        for (int index = 0; index < parts.length; index++) {
            at = text().indexOf(parts[index].toString(), at);
            if (at < 0) {
                return !text().contains(parts[index]) ? contains(parts) : expect(false,
                        "\nExpecting:\n  <%s>\nto contain the following CharSequences in this order:\n  <%s>\n"
                        + "but <%s> was found before <%s>\n", actual, parts, parts[index], parts[index - 1]);
            }
            at += parts[index].length();
        }
        return myself;
    }

    public S startsWith(CharSequence part) {
        return expect(text().startsWith(part.toString()), "\nExpecting:\n <%s>\nto start with:\n <%s>\n", actual, part);
    }

    public S doesNotStartWith(CharSequence part) {
        return expect(!text().startsWith(part.toString()), "\nExpecting:\n  <%s>\nnot to start with:\n  <%s>\n",
                actual, part);
    }

    public S endsWith(CharSequence part) {
        return expect(text().endsWith(part.toString()), "\nExpecting:\n <%s>\nto end with:\n <%s>\n", actual, part);
    }

    public S doesNotEndWith(CharSequence part) {
        return expect(!text().endsWith(part.toString()), "\nExpecting:\n  <%s>\nnot to end with:\n  <%s>\n", actual,
                part);
    }

    public S matches(CharSequence regex) {
        return matches(Pattern.compile(regex.toString()));
    }

    public S matches(Pattern pattern) {
        return expect(pattern.matcher(text()).matches(), "\nExpecting:\n %s\nto match pattern:\n %s", actual,
                pattern.pattern());
    }

    public S doesNotMatch(CharSequence regex) {
        return doesNotMatch(Pattern.compile(regex.toString()));
    }

    public S doesNotMatch(Pattern pattern) {
        return expect(!pattern.matcher(text()).matches(), "\nExpecting:\n %s\nnot to match pattern:\n %s", actual,
                pattern.pattern());
    }

    public S containsPattern(CharSequence regex) {
        return containsPattern(Pattern.compile(regex.toString()));
    }

    public S containsPattern(Pattern pattern) {
        return expect(pattern.matcher(text()).find(), "\nExpecting:\n  %s\nto contain pattern:\n  %s", actual,
                pattern.pattern());
    }

    public S doesNotContainPattern(CharSequence regex) {
        return doesNotContainPattern(Pattern.compile(regex.toString()));
    }

    public S doesNotContainPattern(Pattern pattern) {
        return expect(!pattern.matcher(text()).find(), "\nExpecting:\n  %s\nnot to contain pattern:\n  %s", actual,
                pattern.pattern());
    }

    public S isEqualToIgnoringCase(CharSequence expected) {
        return expectEqual(text().equalsIgnoreCase(expected.toString()), actual, expected,
                "\nExpecting:\n <%s>\nto be equal to:\n <%s>\nignoring case considerations", actual, expected);
    }

    public S isEqualToIgnoringWhitespace(CharSequence expected) {
        return expectAlike(expected, text -> text.replaceAll("\\s", ""), "ignoring whitespace differences");
    }

    public S isEqualToNormalizingWhitespace(CharSequence expected) {
        return expectAlike(expected, text -> text.strip().replaceAll("\\s+", " "),
                "after whitespace differences are normalized");
    }

    public S isEqualToIgnoringNewLines(CharSequence expected) {
        return expectAlike(expected, text -> text.replace("\r\n", "").replace("\n", ""), "ignoring newlines");
    }

    public S isEqualToNormalizingNewlines(CharSequence expected) {
        return expectAlike(expected, text -> text.replace("\r\n", "\n"),
                "ignoring newline differences ('\\r\\n' == '\\n')");
    }

    private S expectAlike(CharSequence expected, UnaryOperator<String> normal, String manner) {
        return expectEqual(normal.apply(text()).equals(normal.apply(expected.toString())), actual, expected,
                "\nExpecting:\n  <%s>\nto be equal to:\n  <%s>\n" + manner, actual, expected);
    }

    public S isSubstringOf(CharSequence whole) {
        return expect(whole.toString().contains(text()), "\nExpecting:\n  <%s>\nto be a substring of:\n  <%s>\n",
                actual, whole);
    }

    public S isUpperCase() {
        return expect(text().equals(text().toUpperCase()), "\nExpecting <%s> to be uppercase", actual);
    }

    public S isLowerCase() {
        return expect(text().equals(text().toLowerCase()), "\nExpecting <%s> to be a lowercase", actual);
    }
}
