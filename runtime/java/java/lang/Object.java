package java.lang;

import moonbean.internal.Core;

public class Object {
    public Object() {
    }

    public final Class<?> getClass() {
        return Class.of(Core.classOf(this));
    }

    public int hashCode() {
        return Core.identityHash(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(Core.className(Core.classOf(this)));
        }
        return Core.copyObject(this);
    }

    public String toString() {
        return Core.className(Core.classOf(this)) + "@" + Integer.toHexString(hashCode());
    }

    /** Never called, which JLS 12.6 allows. */
    @Deprecated
    protected void finalize() throws Throwable {
    }
}
