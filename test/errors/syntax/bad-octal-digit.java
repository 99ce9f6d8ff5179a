class Test {
    int month = 09; // error: bad-octal-digit
}
