class Test {
    int count = 1 + true; // error: bad-operands
}
