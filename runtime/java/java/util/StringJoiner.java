package java.util;

import moonbean.internal.Parts;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Text;

/** Joins texts with a delimiter, between a prefix and a suffix. */
public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private String emptyValue;

    private final Object parts = Raw.newTable();
    private int count;

    /** How many of the parts {@code length} has added up. */
    private int measuredCount;
    private int measuredLength;

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.prefix = Objects.requireNonNull(prefix, "The prefix must not be null").toString();
        this.delimiter = Objects.requireNonNull(delimiter, "The delimiter must not be null").toString();
        this.suffix = Objects.requireNonNull(suffix, "The suffix must not be null").toString();
    }

    public StringJoiner setEmptyValue(CharSequence emptyValue) {
        this.emptyValue = Objects.requireNonNull(emptyValue, "The empty value must not be null").toString();
        return this;
    }

    public StringJoiner add(CharSequence newElement) {
        String text = newElement == null ? "null" : newElement.toString();
        count = Plain.plus(count, 1);
        Raw.set(parts, count, text == null ? "null" : text);
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return other.count == 0 ? this : add(other.content());
    }

    public int length() {
        if (count == 0) {
            return toString().length();
        }
        for (; measuredCount < count; measuredCount++) {
            measuredLength += Text.countUnits(Raw.get(parts, measuredCount + 1));
        }
        return prefix.length() + measuredLength + (count - 1) * delimiter.length() + suffix.length();
    }

    private String content() {
        return Text.mend(Parts.concat(parts, delimiter, 1, count));
    }

    @Override
    public String toString() {
        return count == 0 && emptyValue != null ? emptyValue : prefix + content() + suffix;
    }
}
