package org.hamcrest;

import java.util.StringJoiner;
import org.junit.moonbean.Values;

/** How values and mismatches are written in messages. */
final class Wording {
    private Wording() {
    }

    static String value(Object value) {
        if (value == null) {
            return "null";
        } else if (value instanceof String || value instanceof Character) {
            String text = value.toString().replace("\\", "\\\\").replace("\"", "\\\"");
            return '"' + text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
        } else if (value.getClass().isArray()) {
            StringJoiner elements = new StringJoiner(", ", "[", "]");
            for (int index = 0; index < Values.length(value); index++) {
                elements.add(value(Values.element(value, index)));
            }
            return elements.toString();
        }
        String suffix = value instanceof Long ? "L" : value instanceof Float ? "F"
                : value instanceof Short ? "s" : value instanceof Byte ? "b" : "";
        return "<" + value + suffix + ">";
    }

    static String values(String separator, Iterable<?> values) {
        StringJoiner all = new StringJoiner(separator);
        values.forEach(value -> all.add(value(value)));
        return all.toString();
    }

    static String descriptions(String separator, Iterable<? extends SelfDescribing> values) {
        StringJoiner all = new StringJoiner(separator);
        values.forEach(value -> all.add(StringDescription.toString(value)));
        return all.toString();
    }

    static String was(Object value) {
        return "was " + value(value);
    }

    static String wasOfType(Object value) {
        return value == null ? "was null" : "was a " + value.getClass().getName() + " (" + value(value) + ")";
    }

    /** The same, as the matchers that diagnose put it. */
    static String wasOfSimpleType(Object value) {
        return value == null ? "was null" : "was " + value.getClass().getSimpleName() + " " + value(value);
    }

    /** Why the value fails the matcher, or null if it passes. */
    static String mismatch(String prefix, Matcher<?> matcher, Object value) {
        if (matcher.matches(value)) {
            return null;
        }
        Description reason = new StringDescription().appendText(prefix);
        matcher.describeMismatch(value, reason);
        return reason.toString();
    }
}
