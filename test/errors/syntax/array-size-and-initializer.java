class Test {
    int[] counts = new int[2] {1, 2}; // error: array-size-and-initializer
}
