import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public class ConstructorPrologues {
    String label = "outer";

    static <V> V log(V value) {
        System.out.print(value + " ");
        return value;
    }

    static class Base {
        final Object given;

        Base(Object given) {
            this.given = given;
            log("base sees " + describe());
        }

        String describe() {
            return "nothing";
        }

        class Part {
            String owner() {
                return describe();
            }
        }
    }

    static class Early extends Base {
        final int width;
        long area;
        String name;
        int late = log(width + 1);

        Early(Object size) {
            if (!(size instanceof Integer count)) {
                throw new IllegalArgumentException("no size");
            }
            (this).width = count;
            Early.this.area = switch (count) {
                case 0 -> 0L;
                default -> {
                    try {
                        yield 100L / (count - 3);
                    } catch (ArithmeticException e) {
                        name = "undivided";
                        yield -1L;
                    }
                }
            };
            super(null);
            log(count);
        }

        Early() {
            name = "first";
            this(5);
        }

        @Override
        String describe() {
            return width + "/" + area + "/" + name + "/" + late;
        }
    }

    class Inner extends Base {
        Inner(int step) {
            class Counter implements IntSupplier {
                int total;

                @Override
                public int getAsInt() {
                    return total += step + label.length();
                }
            }
            record Pair(Object left, Object right) {}
            Supplier<Counter> maker = Counter::new;
            super(new Pair(maker.get().getAsInt(), new Counter() {
                @Override
                public String toString() {
                    return ConstructorPrologues.this.label + getAsInt();
                }
            }));
            log(new Counter().getAsInt());
        }
    }

    static class Spare extends Base.Part {
        Spare(List<Base> owners) {
            Base last = owners.getLast();
            last.super();
        }
    }

    enum Size {
        SMALL("s"), LARGE("large");

        final int letters;

        Size(String text) {
            int letters = text.length();
            this(letters * 2);
        }

        Size(int letters) {
            this.letters = letters;
        }
    }

    record Range(int low, int high) {
        Range {
            if (low > high) {
                int swapped = low;
                low = high;
                high = swapped;
            }
        }

        Range(String text) {
            String[] ends = text.split("-");
            this(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
        }
    }

    static class Vehicle {
        class Seat {
            int count = 2;
        }
    }

    static class Garage<V extends Vehicle> {
        class Bench extends V.Seat {
            Bench(Vehicle vehicle) {
                vehicle.super();
            }
        }
    }

    static String nestedInStaticMethod() {
        class Plain {
            static int made;

            {
                made++;
            }
        }
        record Factory() {
            class Special extends Plain {}

            int makeThree() {
                Supplier<Plain> maker = Plain::new;
                List.of(new Plain(), maker.get(), new Special());
                return Plain.made;
            }
        }
        return "made " + new Factory().makeThree();
    }

    public static void main(String[] args) {
        System.out.println(new Early(3).describe());
        System.out.println(new Early().describe());
        try {
            new Early("wide");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new ConstructorPrologues().new Inner(2).given);
        System.out.println(new Spare(List.of(new Base(1), new Early(4))).owner());
        System.out.println(Size.LARGE.letters + " " + new Range("9-4"));
        System.out.println(new Garage<Vehicle>().new Bench(new Vehicle()).count + " " + nestedInStaticMethod());
    }
}
