import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The build compiles this before it saves V8's bytecode, so it uses the features that most programs do. */
public class WarmUp {
    enum Kind { SMALL, LARGE }

    sealed interface Shape {
        double area();
    }

    record Circle(double radius) implements Shape {
        public double area() {
            return Math.PI * radius * radius;
        }
    }

    abstract static class Counter<T> {
        protected long total;

        abstract void add(T item);
    }

    public static void main(String[] args) {
        List<Shape> shapes = new ArrayList<>();
        int[][] grid = new int[3][3];
        for (int i = 0; i < grid.length; i++) {
            grid[i][i % 2] += i << 1;
            shapes.add(new Circle(grid[i][0] / 2f));
        }
        Map<Kind, Integer> counts = new HashMap<>();
        Counter<Shape> counter = new Counter<>() {
            @Override
            void add(Shape shape) {
                total++;
                counts.merge(shape.area() > 1 ? Kind.LARGE : Kind.SMALL, 1, Integer::sum);
            }
        };
        shapes.forEach(shape -> counter.add(shape));
        try {
            for (Shape shape : shapes) {
                String name = switch (shape) {
                    case Circle(double radius) when radius == 0 -> "point";
                    case Circle circle -> "circle";
                };
                System.out.println(name + " " + counter.total + counts);
            }
        } catch (RuntimeException e) {
            throw new IllegalStateException("failed", e);
        } finally {
            while (!shapes.isEmpty() && shapes.get(0) instanceof Circle) {
                shapes.remove(0);
            }
        }
    }
}
