class Test {
    public private int count; // error: conflicting-modifiers
}
