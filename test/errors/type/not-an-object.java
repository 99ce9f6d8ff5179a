class Test {
    void run() {
        hashCode().toString(); // error: not-an-object
    }
}
