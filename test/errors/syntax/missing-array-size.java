class Test {
    int[] counts = new int[]; // error: missing-array-size
}
