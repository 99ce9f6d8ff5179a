class Test {
    void run() {
        break outer; // error: unknown-label
    }
}
