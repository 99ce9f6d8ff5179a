class Test {
    void run() {
        this(); // error: misplaced-constructor-call
    }
}
