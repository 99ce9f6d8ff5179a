class Test {
    int first = "text"[0]; // error: array-expected
}
