class Test {
    @SuppressWarnings(value = "a", value = "b") int count; // error: duplicate-element
}
