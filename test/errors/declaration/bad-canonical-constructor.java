record Test(int size) {
    Test(int other) { // error: bad-canonical-constructor
        size = other;
    }
}
