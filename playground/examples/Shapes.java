public class Shapes {
    sealed interface Shape permits Circle, Box {}

    record Circle(int radius) implements Shape {}

    record Box(int width, int height) implements Shape {}

    static String describe(Shape shape) {
        return switch (shape) {
            case Circle(int radius) -> "a circle " + 2 * radius + " across";
            case Box(int width, int height) when width == height -> "a square";
            case Box(int width, int height) -> "a box of area " + width * height;
        };
    }

    public static void main(String[] args) {
        Shape[] shapes = {new Circle(3), new Box(2, 2), new Box(4, 5)};
        for (Shape shape : shapes) {
            System.out.println(shape + " is " + describe(shape));
        }
    }
}
