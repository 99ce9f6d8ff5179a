package org.hamcrest;

import java.util.Arrays;

public class StringDescription implements Description {
    private final StringBuilder text = new StringBuilder();

    public static String toString(SelfDescribing value) {
        return new StringDescription().appendDescriptionOf(value).toString();
    }

    public static String asString(SelfDescribing value) {
        return toString(value);
    }

    public Description appendText(String more) {
        text.append(more);
        return this;
    }

    public Description appendDescriptionOf(SelfDescribing value) {
        value.describeTo(this);
        return this;
    }

    public Description appendValue(Object value) {
        return appendText(Wording.value(value));
    }

    public <T> Description appendValueList(String start, String separator, String end, T... values) {
        return appendValueList(start, separator, end, Arrays.asList(values));
    }

    public <T> Description appendValueList(String start, String separator, String end, Iterable<T> values) {
        return appendText(start + Wording.values(separator, values) + end);
    }

    public Description appendList(
            String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
        return appendText(start + Wording.descriptions(separator, values) + end);
    }

    public String toString() {
        return text.toString();
    }
}
