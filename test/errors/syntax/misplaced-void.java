class Test {
    void count; // error: misplaced-void
}
