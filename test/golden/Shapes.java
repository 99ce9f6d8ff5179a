package game;

import java.util.function.DoubleUnaryOperator;

public class Shapes {
    sealed interface Shape {}

    record Circle(double radius) implements Shape {}

    record Square(double side) implements Shape {}

    static double area(Shape shape) {
        return switch (shape) {
            case Circle(double radius) -> Math.PI * radius * radius;
            case Square square -> square.side() * square.side();
        };
    }

    static DoubleUnaryOperator scaledBy(double factor) {
        return value -> value * factor;
    }

    public static String describe(Shape shape, DoubleUnaryOperator scale) {
        try {
            return "area " + scale.applyAsDouble(area(shape));
        } catch (NullPointerException missing) {
            return "nothing";
        }
    }
}
