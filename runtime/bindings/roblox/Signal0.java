package lua.roblox;

import lua.Extern;
import lua.Name;

/** An event with no values. */
@Extern
public class Signal0 {
    protected Signal0() {
    }

    @Name("Connect")
    public native Connection connect(Runnable listener);

    @Name("ConnectParallel")
    public native Connection connectParallel(Runnable listener);

    @Name("Once")
    public native Connection once(Runnable listener);

    @Name("Wait")
    public native void await();
}
