package java.lang;

import java.io.Serializable;
import java.util.Objects;
import moonbean.internal.text.CodePoints;

public final class StringBuffer extends AbstractStringBuilder<StringBuffer>
        implements Appendable, Serializable, Comparable<StringBuffer>, CharSequence {
    public StringBuffer() {
    }

    public StringBuffer(int capacity) {
        super(capacity);
    }

    public StringBuffer(String text) {
        super(text);
    }

    public StringBuffer(CharSequence text) {
        super(CodePoints.contentOf(Objects.requireNonNull(text)));
    }

    @Override
    public int compareTo(StringBuffer other) {
        return toString().compareTo(other.toString());
    }
}
