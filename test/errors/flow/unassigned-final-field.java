class Test {
    final int size;
    Test() {
    } // error: unassigned-final-field
}
