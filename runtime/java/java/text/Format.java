package java.text;

import java.io.Serializable;
import moonbean.internal.Core;

public abstract class Format implements Serializable, Cloneable {
    protected Format() {
    }

    public final String format(Object value) {
        return formatObject(value);
    }

    abstract String formatObject(Object value);

    @Override
    public Object clone() {
        return Core.copyObject(this);
    }
}
