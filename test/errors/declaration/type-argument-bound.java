class Test {
    Enum<String> constant; // error: type-argument-bound
}
