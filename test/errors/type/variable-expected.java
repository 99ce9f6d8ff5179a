class Test {
    void run() {
        hashCode()++; // error: variable-expected
    }
}
