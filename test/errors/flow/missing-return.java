class Test {
    int count() {
    } // error: missing-return
}
