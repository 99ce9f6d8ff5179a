class Test {
    Test() {
        this(); // error: recursive-constructor
    }
}
