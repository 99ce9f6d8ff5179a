class Test {
    void sort(Comparable<String> order) {}

    void sort(Comparable<Integer> order) {} // error: erasure-clash
}
