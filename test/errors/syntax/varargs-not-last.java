class Test {
    void run(int... counts, int last) {} // error: varargs-not-last
}
