class Test {
    void run(int count) {
        if (count > 0); {
            run(0);
        } else { // error: orphaned-keyword
            run(1);
        }
    }
}
