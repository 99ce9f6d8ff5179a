class Test {
    public int on(Line line) {
        return line.length;
    }

    public int keepsMethodThatImplementsNothing(Line line) {
        return line.length;
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    static int keepsRawCaller(Object value) {
        Handler raw = new Log();
        return raw.on(value);
    }

    static final class Line {
        int length;
    }

    interface Handler<T> {
        int on(T value);
    }

    static final class Log extends Test implements Handler<Line> {}
}
