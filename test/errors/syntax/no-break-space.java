class Test {
    int count = 1; // error: no-break-space
    int total =  2; // error: no-break-space
}
