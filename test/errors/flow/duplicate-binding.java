class Test {
    void run() {
        Object value = 1;
        boolean isKnown = value instanceof String found || value instanceof Integer found; // error: duplicate-binding
    }
}
