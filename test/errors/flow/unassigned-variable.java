class Test {
    void run() {
        int count;
        count++; // error: unassigned-variable
    }
}
