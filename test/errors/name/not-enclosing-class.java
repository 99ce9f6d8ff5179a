class Test {
    Object self = String.this; // error: not-enclosing-class
}
