class Test {
    void run(); // error: missing-body
}
