class Test {
    void run() {
        count++; // error: unknown-variable
    }
}
