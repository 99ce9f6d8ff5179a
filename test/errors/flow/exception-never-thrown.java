class Test {
    void run() {
        try {
            run();
        } catch (java.io.IOException error) { // error: exception-never-thrown
            run();
        }
    }
}
