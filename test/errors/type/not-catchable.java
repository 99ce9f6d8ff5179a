class Test {
    void run() {
        try {
            run();
        } catch (String text) { // error: not-catchable
            run();
        }
    }
}
