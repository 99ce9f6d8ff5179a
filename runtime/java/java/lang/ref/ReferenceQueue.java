package java.lang.ref;

import java.util.ArrayList;
import java.util.IdentityHashMap;

/** Lua does not say when it clears a weak entry, so the queue looks for itself when it notices a collection. */
public class ReferenceQueue<T> {
    private final IdentityHashMap<Reference<? extends T>, Object> watched = new IdentityHashMap<>();
    private final ArrayList<Reference<? extends T>> ready = new ArrayList<>();
    private WeakReference<Object> canary = new WeakReference<>(new Object());

    public ReferenceQueue() {
    }

    public Reference<? extends T> poll() {
        if (canary.refersTo(null)) {
            canary = new WeakReference<>(new Object());
            for (Reference<? extends T> reference : new ArrayList<>(watched.keySet())) {
                if (reference.refersTo(null)) {
                    reference.enqueue();
                }
            }
        }
        return ready.isEmpty() ? null : ready.removeLast();
    }

    void watch(Reference<? extends T> reference) {
        watched.put(reference, null);
    }

    void unwatch(Reference<? extends T> reference) {
        watched.remove(reference);
    }

    void add(Reference<? extends T> reference) {
        ready.add(reference);
    }
}
