package lua.roblox;

import java.util.function.BiPredicate;
import lua.Extern;
import lua.LuaTable;

/** Luau's {@code table} library. It sorts a {@code LuaTable}, since an array would reach it as a copy. */
@Extern("table")
public class LuauTable {
    public static native <T> void sort(LuaTable<Integer, T> sequence);

    public static native <T> void sort(LuaTable<Integer, T> sequence, BiPredicate<T, T> isBefore);
}
