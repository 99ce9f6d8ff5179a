class Test {
    static Object arrayOfExactType(Shape shape) {
        Shape[] all = new Shape[1];
        all[0] = shape;
        return all;
    }

    static void typeWithoutSubtypes(Circle[] all, Circle circle) {
        all[0] = circle;
    }

    static Object keepsCheckOnArrayOfSubtype(Shape shape) {
        Shape[] all = new Circle[1];
        all[0] = shape;
        return all;
    }

    static class Shape {}

    static class Circle extends Shape {}
}
