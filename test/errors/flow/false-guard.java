class Test {
    void run() {
        switch (new Object()) {
            case String text when false -> run(); // error: false-guard
            default -> run();
        }
    }
}
