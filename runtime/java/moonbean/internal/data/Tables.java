package moonbean.internal.data;

/** The code of {@code lua.data.Tables}. */
final class Tables {
    private Tables() {
    }

    static Object toLua(Object value) {
        return value == null ? null : new Encoder(new TableOutput()).encode(value);
    }

    static Object fromLua(Object data, Class<?> type) {
        return new TableDecoder().decode(data, type);
    }
}
