class Test {
    @SuppressWarnings(null) int count; // error: bad-element-value
}
