class Test {
    void run(int count) {
        count = yield(1); // error: yield-call
    }
}
