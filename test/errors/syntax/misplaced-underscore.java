class Test {
    int _ = 1; // error: misplaced-underscore

    void run(int _) {} // error: misplaced-underscore
}
