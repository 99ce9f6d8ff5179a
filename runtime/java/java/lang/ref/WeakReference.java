package java.lang.ref;

public non-sealed class WeakReference<T> extends Reference<T> {
    public WeakReference(T referent) {
        super(referent, null);
        weaken();
    }

    public WeakReference(T referent, ReferenceQueue<? super T> queue) {
        super(referent, queue);
        weaken();
        if (referent != null && queue != null) {
            queue.watch(this);
        }
    }
}
