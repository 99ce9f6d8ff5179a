class Test {
    void run() {
        String text = "" + run(); // error: void-value
    }
}
