class Test {
    void run() {
        int count = 0;
        Runnable task = () -> count++; // error: captured-assignment
    }
}
