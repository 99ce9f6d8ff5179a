class Test {
    void run() {
        "text".size(); // error: unknown-member
    }
}
