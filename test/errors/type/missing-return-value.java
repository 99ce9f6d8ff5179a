class Test {
    int count() {
        return; // error: missing-return-value
    }
}
