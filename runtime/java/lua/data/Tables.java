package lua.data;

/**
 * Copies objects to and from plain Lua tables, for data stores, remotes and level files. The compiler supplies the
 * code, so this needs Lua to run.
 */
public final class Tables {
    private Tables() {
    }

    /**
     * The value as tables, strings, finite numbers and booleans. An object, an array or a collection gives a table,
     * which may be cast to {@code LuaTable}.
     *
     * @throws DataException if it holds a cycle, is nested too deeply, or holds an object that cannot be saved
     */
    public static native Object toLua(Object value);

    /**
     * The value that the Lua data holds, or null for {@code nil}. A missing field keeps its default, and an unknown one
     * is ignored.
     *
     * @throws DataException if the data does not fit the type
     */
    public static native <T> T fromLua(Object data, Class<T> type);
}
