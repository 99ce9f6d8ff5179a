class Test {
    <T extends Number> T any() {
        return null;
    }

    String text = any(); // error: inference-failed
}
