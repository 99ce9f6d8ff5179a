class Test {
    @SuppressWarnings int count; // error: missing-element
}
