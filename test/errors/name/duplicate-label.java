class Test {
    void run() {
        outer: while (true) {
            outer: while (true) {} // error: duplicate-label
        }
    }
}
