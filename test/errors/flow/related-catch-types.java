class Test {
    void run() {
        try {
            run();
        } catch (Exception | RuntimeException error) { // error: related-catch-types
            run();
        }
    }
}
