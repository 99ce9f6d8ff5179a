class Test {
    int first = second; // error: forward-reference
    int second = 1;
}
