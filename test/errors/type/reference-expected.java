class Test {
    Comparable<int> order; // error: reference-expected
}
