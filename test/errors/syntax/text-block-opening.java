class Test {
    String poem = """Roses are red"""; // error: text-block-opening
}
