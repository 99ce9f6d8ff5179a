class Test {
    void move(int x, long y) {}

    void move(long x, int y) {}

    void run() {
        move(1, 2); // error: ambiguous-call
    }
}
