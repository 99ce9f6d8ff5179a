class Test {
    void run() {
        for (char letter : "text") {} // error: not-iterable
    }
}
