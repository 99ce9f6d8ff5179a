class Test {
    int size;
    Test(int size) {}

    Test() {
        this(size); // error: early-reference
    }
}
