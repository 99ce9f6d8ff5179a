record Test(int size) {
    Test() {} // error: missing-this-call
}
