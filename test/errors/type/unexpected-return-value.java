class Test {
    void run() {
        return 1; // error: unexpected-return-value
    }
}
