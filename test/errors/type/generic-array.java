class Test {
    Object orders = new Comparable<String>[1]; // error: generic-array
}
