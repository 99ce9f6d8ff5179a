package lua.roblox;

import lua.Extern;
import lua.Name;

/** One of the engine's enums as a whole, such as {@code Material.type}. */
@Extern
public class EnumType<T> {
    @Name("GetEnumItems")
    public native T[] getEnumItems();

    /** Null if there is none. */
    @Name("FromName")
    public native T fromName(String name);

    @Name("FromValue")
    public native T fromValue(int value);
}
