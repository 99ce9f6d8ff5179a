class Test {
    @Override // error: overrides-nothing
    void run() {}
}
