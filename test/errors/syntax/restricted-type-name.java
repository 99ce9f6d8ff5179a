class Test {
    var count = 1; // error: restricted-type-name

    class record {} // error: restricted-type-name
}
