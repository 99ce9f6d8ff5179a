interface Test {
    static {} // error: misplaced-initializer
}

record Point(int x) {
    {} // error: misplaced-initializer
}
