import java.util.List;

public class PatternCorners {
    sealed interface Source<V> {}

    record Single<V>(V value) implements Source<V> {}

    record Amount<N extends Number>(N number) implements Source<N> {}

    record Many<V>(V first) implements Source<List<? extends V>> {}

    sealed interface Shape {}

    sealed interface Solid {}

    record Cube(int side) implements Shape, Solid {}

    record Line() implements Shape {}

    enum Mark implements Shape {
        DOT {},
        DASH
    }

    record Faulty(Object part) {
        @Override
        public Object part() {
            throw new IllegalStateException("broken");
        }
    }

    static String inferred(Source<?> source, Source<List<? extends String>> lists) {
        int whole = source instanceof Amount(var number) ? number.intValue() : -1;
        return whole + " " + (lists instanceof Many(var first) ? first.toUpperCase() : "none");
    }

    static <B extends Shape & Solid> int volume(B body) {
        return switch (body) {
            case Cube(int side) -> side * side * side;
        };
    }

    static String name(Single<Shape> single) {
        return switch (single) {
            case Single(Cube(int side)) when side > 1 && (Object) side instanceof Integer boxed -> "big " + boxed;
            case Single(Cube _), Single(Line()) -> "plain";
            case Single(Mark mark) -> switch ((Shape) mark) {
                case Mark.DOT -> "dot";
                case Mark.DASH -> "dash";
                case Cube _, Line _ -> "other";
            };
        };
    }

    static int afterCancelledBreak(Object value) {
        if (!(value instanceof String text)) {
            while (true) {
                try {
                    break;
                } finally {
                    return -1;
                }
            }
        }
        return text.length();
    }

    static int afterNullCase(Object value, Mark mark) {
        if (!(value instanceof String text)) {
            switch (mark) {
                case null -> {
                    return -1;
                }
                case DOT, DASH -> throw new IllegalArgumentException();
            }
        }
        return text.length();
    }

    static String fallsThrough(Object value) {
        String path = "";
        switch (value) {
            case String text when text.isEmpty():
                path += "empty" + text;
            case Integer _:
            case Line():
                path += "+";
                break;
            case Mark.DOT:
                path += "dot";
            case null, default:
                path += "?";
        }
        return path;
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (MatchException e) {
            System.out.println("no match, caused by " + e.getCause());
        }
    }

    public static void main(String[] args) {
        System.out.println(inferred(new Amount<>(2.5), new Many<>("many")));
        System.out.println(inferred(new Single<>(2.5), new Single<>(List.of())));
        System.out.println(volume(new Cube(3)));
        for (Shape shape : List.of(new Cube(2), new Cube(1), new Line(), Mark.DOT, Mark.DASH)) {
            System.out.print(name(new Single<>(shape)) + "; ");
        }
        attempt(() -> name(new Single<>(null)));
        attempt(() -> System.out.println((Object) new Faulty(1) instanceof Faulty(_)));
        System.out.println(afterCancelledBreak(1) + " " + afterCancelledBreak("four") + " " + afterNullCase(1, null));
        for (Object value : new Object[] {"", "text", 1, new Line(), Mark.DOT, Mark.DASH, null}) {
            System.out.print(fallsThrough(value) + " ");
        }
        Object nested = new Single<>(new Single<>(new Single<>("core")));
        while (!(nested instanceof String core)) {
            nested = nested instanceof Single(var inside) ? inside : "";
        }
        Runnable later = () -> System.out.println(core);
        later.run();
    }
}
