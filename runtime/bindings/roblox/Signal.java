package lua.roblox;

import java.util.function.Consumer;
import lua.Extern;
import lua.Name;

/** An event with one value. */
@Extern
public class Signal<T> {
    protected Signal() {
    }

    @Name("Connect")
    public native Connection connect(Consumer<T> listener);

    @Name("ConnectParallel")
    public native Connection connectParallel(Consumer<T> listener);

    @Name("Once")
    public native Connection once(Consumer<T> listener);

    @Name("Wait")
    public native T await();
}
