class Test {
    record Point(int x, int y) {}

    boolean isPoint = new Object() instanceof Point(int x); // error: component-count
}
