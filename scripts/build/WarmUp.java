import static java.lang.Math.max;

import java.util.*;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The build compiles this before it saves V8's bytecode, so it uses the features that most programs do. */
public class WarmUp {
    private static final int SIDE = 3;
    private static final String[] NAMES = {"one", "two"};
    private static long seed = 0x9E3779B97F4A7C15L;

    enum Kind {
        SMALL(1),
        LARGE(2) {
            @Override
            int weight() {
                return -super.weight();
            }
        };

        private final int weight;

        Kind(int weight) {
            this.weight = weight;
        }

        int weight() {
            return weight;
        }
    }

    sealed interface Shape {
        double area();

        default boolean isLarge() {
            return area() > 1;
        }
    }

    record Circle(double radius) implements Shape {
        Circle {
            assert radius >= 0 : radius;
        }

        public double area() {
            return Math.PI * radius * radius;
        }
    }

    abstract static class Counter<T extends Shape> implements AutoCloseable {
        protected long total;

        /**
         * Counts one more.
         *
         * @param item what to count
         */
        abstract void add(T item) throws Exception;

        public void close() {
            total = 0;
        }
    }

    class Cursor implements Iterator<Character>, Comparable<Cursor> {
        private int index;

        public boolean hasNext() {
            return index < text.length();
        }

        public Character next() {
            return text.charAt(index++);
        }

        public int compareTo(Cursor other) {
            return Integer.compare(this.index, other.index);
        }
    }

    private final String text;

    WarmUp() {
        this("""
            a b
            c""");
    }

    WarmUp(String text) {
        this.text = text;
    }

    static int sum(int... values) {
        int sum = 0;
        for (int value : values) {
            sum += value / SIDE;
        }
        seed ^= seed >>> 7;
        return max(sum, (int) seed & 0xFF);
    }

    String describe(Kind kind) {
        var out = new StringBuilder();
        words:
        for (String word : text.trim().split("\\s+")) {
            for (int i = word.length() - 1; i >= 0; i--) {
                if (word.charAt(i) == '#') {
                    continue words;
                } else if (!Character.isLetter(word.charAt(i))) {
                    break;
                }
            }
            out.append(switch (word) {
                case "a", "b" -> String.format("%5.1f %d%n", 1.5f, word.length());
                default -> {
                    yield word.toUpperCase();
                }
            });
        }
        switch (kind) {
            case SMALL:
                out.append(new Cursor().next());
                break;
            default:
                out.append(Kind.class.getName());
        }
        return out.toString();
    }

    static String rank(List<? extends Shape> shapes) {
        Map<Boolean, List<Double>> groups = new TreeMap<>();
        for (Shape shape : shapes) {
            groups.computeIfAbsent(shape.isLarge(), key -> new ArrayList<>()).add(shape.area());
        }
        IntSupplier even = () -> IntStream.range(0, SIDE).filter(n -> n % 2 == 0).sum();
        return shapes.stream()
            .sorted(Comparator.comparingDouble(Shape::area).reversed())
            .map(shape -> shape + ":" + even.getAsInt())
            .collect(Collectors.joining(", "));
    }

    public static void main(String[] args) {
        List<Shape> shapes = new ArrayList<>(List.of(new Circle(new Random(1).nextDouble())));
        int[][] grid = new int[SIDE][SIDE];
        for (int i = 0; i < grid.length; i++) {
            Arrays.fill(grid[i], sum(i, 2));
            grid[i][i % 2] += i << 1;
            shapes.add(new Circle(grid[i][0] / 2f));
        }
        Map<Kind, Integer> counts = new HashMap<>();
        try (Counter<Shape> counter = new Counter<>() {
            @Override
            void add(Shape shape) {
                total++;
                counts.merge(shape.isLarge() ? Kind.LARGE : Kind.SMALL, 1, Integer::sum);
            }
        }) {
            for (Shape shape : shapes) {
                counter.add(shape);
                String name = switch (shape) {
                    case Circle(double radius) when radius == 0 -> NAMES[0];
                    case Circle circle -> new WarmUp().describe(Kind.values()[0]);
                };
                System.out.println(name + " " + counter.total + counts + rank(shapes));
            }
        } catch (IllegalArgumentException | ArithmeticException e) {
            e.printStackTrace();
        } catch (Exception e) {
            throw new IllegalStateException("failed", e);
        } finally {
            do {
                shapes.removeIf(shape -> ((Circle) shape).radius() > 1);
            } while (!shapes.isEmpty() && shapes.remove(0) instanceof Circle);
        }
    }
}
