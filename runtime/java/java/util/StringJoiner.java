package java.util;

/** Joins texts with a delimiter, between a prefix and a suffix. */
public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private String emptyValue;

    /** Null until something is added. */
    private StringBuilder content;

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
        if (content == null) {
            content = new StringBuilder();
        } else {
            content.append(delimiter);
        }
        content.append(text);
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return other.content == null ? this : add(other.content.toString());
    }

    public int length() {
        if (content == null) {
            return toString().length();
        }
        return prefix.length() + content.length() + suffix.length();
    }

    @Override
    public String toString() {
        if (content == null) {
            return emptyValue == null ? prefix + suffix : emptyValue;
        }
        return prefix + content.toString() + suffix;
    }
}
