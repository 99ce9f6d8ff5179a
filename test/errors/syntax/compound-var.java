class Test {
    void run(int count) {
        var low = 0, high = 1; // error: compound-var
    }
}
