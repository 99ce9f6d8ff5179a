package lua.roblox;

import lua.Extern;
import lua.Name;

/** An item of one of the engine's enums. Compare items with {@code ==}. */
@Extern
public class EnumItem {
    @Name("Value") public int value;
}
