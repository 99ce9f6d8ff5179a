class Test {
    void run() {
        int count;
        int count; // error: duplicate-variable
    }
}
