class Test {
    @Override int count; // error: annotation-target
}
