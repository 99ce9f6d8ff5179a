class Test {
    String digits = "\d+"; // error: bad-escape
}
