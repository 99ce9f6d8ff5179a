class Test {
    Comparable<String, String> order; // error: type-argument-count
}
