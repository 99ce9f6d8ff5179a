import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.*;

/** Seeded pipelines, with the order in which their stages see the elements. The argument is the number of rounds. */
public class RandomStreams {
    static Random random;
    static StringBuilder plan;
    static StringBuilder seen;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 150;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L);
            plan = new StringBuilder();
            seen = new StringBuilder();
            Stream<Integer> stream = source(step("source", 9), 1 + below(9));
            for (int count = below(5); count > 0; count--) {
                stream = stage(stream, step("stage", 20), 1 + below(4));
            }
            Stream<Integer> whole = stream;
            int kind = step("end", 26);
            System.out.println("== stream " + round);
            show(plan.toString(), () -> finish(whole, kind) + " saw" + seen);
        }
    }

    static int step(String name, int kinds) {
        int kind = below(kinds);
        plan.append(name).append('#').append(kind).append(' ');
        return kind;
    }

    static Stream<Integer> source(int kind, int size) {
        List<Integer> values = random.ints(size - 1, -9, 20).boxed().toList();
        return switch (kind) {
            case 0 -> new ArrayList<>(values).stream();
            case 1 -> new HashSet<>(values).stream();
            case 2 -> new TreeSet<>(values).stream();
            case 3 -> new LinkedList<>(values).stream();
            case 4 -> IntStream.rangeClosed(1, size).boxed();
            case 5 -> Stream.iterate(1, x -> x * 3 % 17).limit(size);
            case 6 -> Stream.iterate(size, x -> x < 30, x -> x + 7);
            case 7 -> Stream.concat(values.stream(), Stream.of(4, 2));
            default -> Arrays.stream(values.toArray(Integer[]::new));
        };
    }

    static Stream<Integer> stage(Stream<Integer> stream, int kind, int n) {
        return switch (kind) {
            case 0 -> stream.filter(x -> x % n != 1);
            case 1 -> stream.map(x -> x * n - 3);
            case 2 -> stream.flatMap(x -> Stream.of(x, x + n).peek(y -> seen.append(" f").append(y)));
            case 3 -> stream.distinct();
            case 4 -> stream.sorted();
            case 5 -> stream.sorted(Comparator.comparing(x -> x % n));
            case 6 -> stream.limit(n + 1);
            case 7 -> stream.skip(n - 1);
            case 8 -> stream.takeWhile(x -> x < 4 * n);
            case 9 -> stream.dropWhile(x -> x < n);
            case 10 -> stream.mapMulti((x, sink) -> IntStream.range(0, x % 3).forEach(sink::accept));
            case 11 -> stream.mapToInt(x -> x).map(x -> x / n).distinct().boxed();
            case 12 -> stream.mapToLong(x -> x * 3_000_000_000L).sorted().skip(1).mapToObj(x -> (int) (x % 23));
            case 13 -> stream.mapToDouble(x -> x / 3.0).flatMap(x -> DoubleStream.of(x, -x)).limit(7)
                    .mapToObj(x -> (int) x);
            case 14 -> stream.gather(Gatherers.windowSliding(n)).map(List::hashCode).map(x -> x % 19);
            case 15 -> stream.gather(Gatherers.scan(() -> n, Integer::sum));
            case 16 -> Stream.concat(stream, Stream.of(n));
            default -> stream.peek(x -> seen.append(' ').append(x));
        };
    }

    static Object finish(Stream<Integer> stream, int kind) {
        return switch (kind) {
            case 0 -> stream.toList();
            case 1 -> stream.count();
            case 2 -> stream.findFirst();
            case 3 -> stream.anyMatch(x -> x > 5);
            case 4 -> stream.allMatch(x -> x > 0);
            case 5 -> stream.reduce((x, y) -> x * 31 + y);
            case 6 -> stream.max(Comparator.comparing(x -> x % 4));
            case 7 -> Arrays.toString(stream.toArray());
            case 8 -> stream.collect(Collectors.toSet());
            case 9 -> stream.collect(Collectors.groupingBy(x -> "k" + x % 5));
            case 10 -> stream.collect(Collectors.groupingBy(x -> x % 3, TreeMap::new, Collectors.averagingInt(x -> x)));
            case 11 -> stream.collect(Collectors.partitioningBy(x -> x > 3, Collectors.counting()));
            case 12 -> stream.collect(Collectors.toMap(x -> x * 6, x -> -x));
            case 13 -> stream.collect(Collectors.toMap(x -> x % 4 * 16, x -> x, Integer::sum));
            case 14 -> stream.map(String::valueOf).collect(Collectors.joining(",", "<", ">"));
            case 15 -> stream.mapToInt(x -> x).summaryStatistics();
            case 16 -> stream.mapToDouble(x -> x / 7.0).sum();
            case 17 -> stream.mapToLong(x -> x).average();
            case 18 -> stream.collect(Collectors.summarizingDouble(x -> x * 0.1));
            case 19 -> stream.collect(Collectors.teeing(Collectors.minBy(Integer::compare), Collectors.toList(),
                    List::of));
            case 20 -> stream.iterator().next();
            case 21 -> stream.mapToInt(x -> x).max().getAsInt();
            case 22 -> stream.spliterator().getExactSizeIfKnown();
            case 23 -> stream.count() + stream.count();
            case 24 -> stream.map(x -> 60 / x).toList();
            default -> stream.collect(Collectors.filtering(x -> x > 2, Collectors.toCollection(ArrayDeque::new)));
        };
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
