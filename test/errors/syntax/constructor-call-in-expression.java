class Test {
    Test(int count) {
        Object self = this(); // error: constructor-call-in-expression
    }
}
