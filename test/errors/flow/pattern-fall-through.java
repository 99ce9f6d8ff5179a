class Test {
    void run() {
        switch (new Object()) {
            case Integer number: run();
            case String text: run(); // error: pattern-fall-through
            default:
        }
    }
}
