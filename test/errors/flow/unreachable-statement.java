class Test {
    void run() {
        return;
        run(); // error: unreachable-statement
    }
}
