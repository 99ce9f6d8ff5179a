class Test {
    @Deprecated @Deprecated int count; // error: repeated-annotation
}
