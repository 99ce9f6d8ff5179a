package lua.roblox;

import java.util.function.BiConsumer;
import lua.Extern;
import lua.MultiReturn;
import lua.Name;

/** An event with two values. */
@Extern
public class Signal2<A, B> {
    protected Signal2() {
    }

    @MultiReturn
    public record Values<A, B>(A first, B second) {
    }

    @Name("Connect")
    public native Connection connect(BiConsumer<A, B> listener);

    @Name("ConnectParallel")
    public native Connection connectParallel(BiConsumer<A, B> listener);

    @Name("Once")
    public native Connection once(BiConsumer<A, B> listener);

    @Name("Wait")
    public native Values<A, B> await();
}
