class Test {
    int big = 2147483648; // error: integer-too-large
    int low = -2147483649; // error: integer-too-large
    long huge = 0x1_0000_0000_0000_0000L; // error: integer-too-large
}
