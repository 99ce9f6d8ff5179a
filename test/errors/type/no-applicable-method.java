class Test {
    void run() {
        run(1); // error: no-applicable-method
    }
}
