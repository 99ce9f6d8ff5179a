class Test {
    String poem = """\u000a Roses are red; // error: unclosed-text-block
        Violets are blue;
}
