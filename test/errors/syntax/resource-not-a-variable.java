class Test {
    void run(int count) {
        try (new java.io.StringReader("")) { // error: resource-not-a-variable
        }
    }
}
