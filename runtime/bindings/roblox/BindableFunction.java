package lua.roblox;

import java.util.function.Function;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** A call between scripts on one side. */
@Extern
@Serializing
public class BindableFunction extends Instance {
    @Name("OnInvoke") public Function<Object, Object> onInvoke;
}
