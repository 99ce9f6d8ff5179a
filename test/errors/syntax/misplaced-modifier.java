class Test {
    void run(static int count) {} // error: misplaced-modifier

    record Point(final int x) {} // error: misplaced-modifier
}
