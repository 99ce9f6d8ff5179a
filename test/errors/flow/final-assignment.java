class Test {
    void run() {
        final int limit = 1;
        limit = 2; // error: final-assignment
    }
}
