package lua.roblox;

import lua.Extern;
import lua.Name;

/** A string in the tree. */
@Extern
public class StringValue extends ValueBase {
    @Name("Value") public String value;
    @Name("Changed") public Signal<String> changed;
}
