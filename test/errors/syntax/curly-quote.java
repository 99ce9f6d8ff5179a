class Test {
    String name = “Ann”; // error: curly-quote
    char initial = ‘A’; // error: curly-quote
    String title = "Sir”; // error: curly-quote
}
