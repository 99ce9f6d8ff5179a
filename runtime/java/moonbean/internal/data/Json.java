package moonbean.internal.data;

/** The code of {@code lua.data.Json}. */
final class Json {
    private Json() {
    }

    static String write(Object value) {
        return (String) new Encoder(new JsonOutput()).encode(value);
    }

    static Object read(String text, Class<?> type) {
        return new Decoder().decode(new JsonParser(text).parse(), type);
    }
}
