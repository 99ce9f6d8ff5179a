// Pins which stages of a stream run and in what order, by seeded pipelines, and the rarer sources and collectors.
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class StreamStages {
    static final Random RANDOM = new Random(5);
    static StringJoiner trace;

    static int note(String stage, int value) {
        trace.add(stage + value);
        return value;
    }

    static Stream<Integer> source() {
        return switch (RANDOM.nextInt(5)) {
            case 0 -> List.of(4, 1, 4, 3, 0).stream();
            case 1 -> IntStream.range(0, 5).boxed();
            case 2 -> Stream.iterate(1, x -> x < 9, x -> note("i", x + 2));
            case 3 -> Stream.concat(Stream.of(5, 2), Stream.of(2, 7).peek(x -> note("c", x)));
            default -> StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(List.of(6, 3, 3).iterator(), Spliterator.ORDERED), false);
        };
    }

    static Stream<Integer> extend(Stream<Integer> stream) {
        return switch (RANDOM.nextInt(13)) {
            case 0 -> stream.filter(x -> note("f", x) % 2 == 0);
            case 1 -> stream.map(x -> note("m", x) * 3 % 7);
            case 2 -> stream.limit(2);
            case 3 -> stream.skip(1);
            case 4 -> stream.sorted(Comparator.reverseOrder());
            case 5 -> stream.distinct().peek(x -> note("p", x));
            case 6 -> stream.takeWhile(x -> note("t", x) < 5);
            case 7 -> stream.dropWhile(x -> note("d", x) < 3);
            case 8 -> stream.flatMap(x -> Stream.of(x, x + 1).onClose(() -> note("x", x)));
            case 9 -> stream.mapToLong(x -> x).flatMap(x -> LongStream.rangeClosed(x, x + 1)).mapToObj(x -> (int) x);
            case 10 -> stream.mapToDouble(x -> x / 2.0).sorted().mapToInt(x -> (int) x).boxed();
            case 11 -> stream.gather(Gatherers.windowSliding(2)).map(window -> note("w", window.getLast()));
            default -> stream.gather(Gatherers.scan(() -> 0, Integer::sum));
        };
    }

    static Object finish(Stream<Integer> stream) {
        return switch (RANDOM.nextInt(9)) {
            case 0 -> stream.toList();
            case 1 -> stream.count();
            case 2 -> stream.findFirst();
            case 3 -> stream.anyMatch(x -> note("a", x) > 3);
            case 4 -> stream.mapToInt(x -> x).summaryStatistics();
            case 5 -> stream.collect(Collectors.groupingBy(x -> x % 3, TreeMap::new, Collectors.counting()));
            case 6 -> stream.collect(Collectors.partitioningBy(x -> x > 2, Collectors.summingDouble(x -> x * 0.1)));
            case 7 -> stream.reduce(0, (x, y) -> x * 2 + y);
            default -> {
                Iterator<Integer> iterator = stream.iterator();
                yield iterator.hasNext() ? iterator.next() : "none";
            }
        };
    }

    public static void main(String[] args) {
        for (int i = 0; i < 100; i++) {
            trace = new StringJoiner(" ", " <", ">").setEmptyValue("");
            Object result = finish(extend(extend(source())));
            System.out.println(result + trace.toString());
        }
        trace = new StringJoiner(" ");
        System.out.println(IntStream.range(0, 2).distinct().peek(x -> note("p", x)).count() + " " + trace);
        System.out.println(DoubleStream.of(0.1, 0.2, -0.0000004).summaryStatistics());
        System.out.println(LongStream.empty().summaryStatistics());
        Stream<String> spent = Stream.of("a", "a");
        try {
            spent.collect(Collectors.toMap(key -> key, String::length));
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        try {
            spent.count();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
    }
}
