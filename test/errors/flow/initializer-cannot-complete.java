class Test {
    static { // error: initializer-cannot-complete
        throw new Error();
    }
}
