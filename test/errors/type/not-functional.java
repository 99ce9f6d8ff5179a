class Test {
    Object task = () -> {}; // error: not-functional
}
