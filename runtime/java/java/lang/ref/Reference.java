package java.lang.ref;

import moonbean.internal.Metatables;
import moonbean.internal.Raw;

/** The referent is the one entry of a table, which is weak for a weak reference. */
public abstract sealed class Reference<T> permits SoftReference, WeakReference {
    private static Object weakValues;

    private final Object cell = Raw.newTable();
    /** Null once the reference has been enqueued. */
    private ReferenceQueue<? super T> queue;

    Reference(T referent, ReferenceQueue<? super T> queue) {
        Raw.set(cell, 1, referent);
        this.queue = queue;
    }

    final void weaken() {
        if (weakValues == null) {
            weakValues = Raw.newTable();
            Raw.set(weakValues, "__mode", "v");
        }
        Metatables.set(cell, weakValues);
    }

    public T get() {
        return Raw.get(cell, 1);
    }

    public final boolean refersTo(T object) {
        return Raw.get(cell, 1) == object;
    }

    public void clear() {
        forget();
    }

    public boolean enqueue() {
        forget();
        if (queue == null) {
            return false;
        }
        queue.add(this);
        queue = null;
        return true;
    }

    private void forget() {
        Raw.set(cell, 1, null);
        if (queue != null) {
            queue.unwatch(this);
        }
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }
}
