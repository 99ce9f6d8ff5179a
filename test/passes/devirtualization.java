class Test {
    static int oneClass() {
        Shape shape = new Circle();
        return shape.sides();
    }

    static Object castThatPasses() {
        Shape shape = new Square();
        return (Square) shape;
    }

    static boolean testThatFails() {
        Shape shape = new Square();
        return shape instanceof Circle;
    }

    static int keepsCallOnAnyShape(boolean isRound) {
        Shape shape = isRound ? new Circle() : new Square();
        return shape.sides();
    }

    private interface Shape {
        int sides();
    }

    private static final class Circle implements Shape {
        public int sides() {
            return 0;
        }
    }

    private static final class Square implements Shape {
        public int sides() {
            return 4;
        }
    }
}
