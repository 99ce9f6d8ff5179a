package lua.luanti;

import lua.Extern;

/** A call that {@link Core#after} has scheduled. */
@Extern
public final class Job {
    private Job() {
    }

    public native void cancel();
}
