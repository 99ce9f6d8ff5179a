class Test {
    void run() {
        final int limit;
        limit = 1;
        limit = 2; // error: final-reassignment
    }
}
