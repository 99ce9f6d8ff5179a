class Test {
    static class Nested {}

    Object nested = this.new Nested(); // error: not-inner-class
}
