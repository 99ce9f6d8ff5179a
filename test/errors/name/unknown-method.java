class Test {
    void run() {
        walk(); // error: unknown-method
    }
}
