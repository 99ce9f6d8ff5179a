package lua.roblox;

import lua.Extern;
import lua.Name;

/** An event with no values. */
@Extern
public final class Signal0 {
    private Signal0() {
    }

    @Name("Connect")
    public native Connection connect(Runnable listener);

    @Name("Once")
    public native Connection once(Runnable listener);

    @Name("Wait")
    public native void await();
}
