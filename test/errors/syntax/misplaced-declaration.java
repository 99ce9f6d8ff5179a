class Test {
    void run(int count) {
        if (count > 0)
            int half = count / 2; // error: misplaced-declaration
    }
}
