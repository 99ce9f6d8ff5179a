enum Test {
    ONLY;

    static int count;

    Test() {
        count++; // error: enum-static-reference
    }
}
