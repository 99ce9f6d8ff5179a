package lua.luanti;

import lua.Extern;

/** A call that {@link Core#after} has scheduled. */
@Extern
public class Job {
    protected Job() {
    }

    public native void cancel();
}
