class Test {
    void run() {
        var nothing = null; // error: var-not-inferred
    }
}
