class Test {
    void run() {
        try {
            run();
        } catch (Exception error) {
            run();
        } catch (RuntimeException error) { // error: exception-already-caught
            run();
        }
    }
}
