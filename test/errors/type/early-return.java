class Test {
    Test(boolean skip) {
        if (skip) return; // error: early-return
        super();
    }
}
