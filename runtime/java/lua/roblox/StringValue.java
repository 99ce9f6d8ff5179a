package lua.roblox;

import lua.Extern;
import lua.Name;

/** A string in the tree. */
@Extern
public final class StringValue extends Instance {
    @Name("Value") public String value;
    @Name("Changed") public Signal<String> changed;

    private StringValue() {
    }

    public static StringValue create() {
        return Instance.create("StringValue");
    }
}
