class Test {
    Strng name; // error: unknown-class
}
