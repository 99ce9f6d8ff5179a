package lua.data;

/** Saves objects as JSON text, by their fields' names. The compiler supplies the code, so this needs Lua to run. */
public final class Json {
    private Json() {
    }

    /**
     * The value as compact JSON.
     *
     * @throws DataException if it holds a cycle, is nested too deeply, or holds an object that cannot be saved
     */
    public static native String write(Object value);

    /**
     * The value that the text holds. A missing field keeps its default, and an unknown one is ignored.
     *
     * @throws DataException if the text is not JSON, or does not fit the type
     */
    public static native <T> T read(String text, Class<T> type);
}
