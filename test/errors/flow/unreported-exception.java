class Test {
    void run() {
        throw new Exception(); // error: unreported-exception
    }
}
