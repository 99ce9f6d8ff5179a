class Test {
    class Test {} // error: enclosing-class-name
}
