class Test {
    void run() {
        break; // error: jump-without-target
    }
}
