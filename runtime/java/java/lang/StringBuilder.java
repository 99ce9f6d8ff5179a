package java.lang;

import java.io.Serializable;
import java.util.Objects;
import moonbean.internal.text.CodePoints;

public final class StringBuilder extends AbstractStringBuilder<StringBuilder>
        implements Appendable, Serializable, Comparable<StringBuilder>, CharSequence {
    public StringBuilder() {
    }

    public StringBuilder(int capacity) {
        super(capacity);
    }

    public StringBuilder(String text) {
        super(text);
    }

    public StringBuilder(CharSequence text) {
        super(CodePoints.contentOf(Objects.requireNonNull(text)));
    }

    @Override
    public int compareTo(StringBuilder other) {
        return toString().compareTo(other.toString());
    }
}
