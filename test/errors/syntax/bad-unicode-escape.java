class Test {
    // Saved in C:\users\ann // error: bad-unicode-escape
}
