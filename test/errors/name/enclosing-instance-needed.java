class Outer {
    class Inner {}
}

class Test {
    Object inner = new Outer.Inner(); // error: enclosing-instance-needed
}
