class Test {
    void run(int count) {
        count + 1; // error: not-a-statement
        count == 2; // error: not-a-statement
    }
}
