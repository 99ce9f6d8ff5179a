class Test {
    @String int count; // error: not-an-annotation
}
