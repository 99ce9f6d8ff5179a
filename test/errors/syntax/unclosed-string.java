class Test {
    String name = "Ann; // error: unclosed-string
}
