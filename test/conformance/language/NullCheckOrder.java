import java.util.*;
import java.util.function.*;

/** What has been evaluated by the time that a null, a cast or an index is refused. */
public class NullCheckOrder {
    static final StringBuilder trace = new StringBuilder();

    static <T> T seen(String name, T value) {
        trace.append(name).append(' ');
        return value;
    }

    static int number(String name, int value) {
        return seen(name, value);
    }

    static void show(String name, Runnable work) {
        trace.setLength(0);
        try {
            work.run();
        } catch (RuntimeException e) {
            trace.append(e.getClass().getSimpleName());
        }
        System.out.println(name + ": " + trace.toString().trim());
    }

    static class Hotel {
        static int opened;
        final int stars = 3;
        int guests;
        Integer boxed;
        String name;

        class Room {
            Room(int number) { trace.append("room "); }
        }

        static void rate(int stars) {}

        private void hidden(int number) {}

        final void book(int... numbers) {}
    }

    static class Suite extends Hotel.Room {
        Suite(Hotel hotel) { seen("outer", hotel).super(number("argument", 1)); }
    }

    static class Late {
        static { trace.append("initialised "); }

        static int count;
    }

    static class Wing {
        class Hall {
            static { trace.append("initialised "); }
        }
    }

    enum Kind { ONE }

    record Pair(Object left, Object right) {}

    static void take(int first, int second) {}

    static Hotel none() { return seen("receiver", null); }

    static int[] noArray() { return seen("array", null); }

    static Integer noNumber() { return seen("box", null); }

    static void creation() {
        show("inner", () -> none().new Room(number("argument", 1)));
        show("anonymous", () -> none().new Room(number("argument", 1)) {});
        show("anonymous with initialiser", () -> none().new Room(number("argument", 1)) {
            static { trace.append("initialised "); }
        });
        show("superclass", () -> new Suite(null));
        show("class first", () -> seen("receiver", (Wing) null).new Hall());
        show("sizes", () -> seen("made", new int[number("first", -1)][number("second", 1)]));
        show("boxed size", () -> seen("made", new int[noNumber()][number("second", 1)]));
    }

    static void members() {
        show("static call", () -> none().rate(number("argument", 1)));
        show("private call", () -> none().hidden(number("argument", 1)));
        show("varargs", () -> none().book(number("first", 1), number("second", 2)));
        show("string call", () -> seen("receiver", (String) null).charAt(number("argument", 1)));
        show("box call", () -> noNumber().compareTo(number("argument", 1)));
        show("static field", () -> none().opened = number("value", 1));
        show("constant field", () -> take(none().stars, number("second", 1)));
        show("store", () -> none().guests = number("value", 1));
        show("update", () -> none().guests += number("value", 1));
        show("append", () -> none().name += number("value", 1));
        show("boxed update", () -> new Hotel().boxed += number("value", 1));
        show("static store", () -> Late.count = number("value", 1));
        show("bound reference", () -> seen("made", (IntConsumer) none()::hidden));
    }

    static void arrays() {
        show("load", () -> take(noArray()[number("index", 0)], number("second", 1)));
        show("element store", () -> noArray()[number("index", 0)] = number("value", 1));
        show("element update", () -> noArray()[number("index", 0)] += number("value", 1));
        show("store outside", () -> new int[] {}[number("index", 0)] = number("value", 1));
        show("update outside", () -> new int[] {}[number("index", 0)] += number("value", 1));
        show("wrong store outside", () -> ((Object[]) new String[0])[0] = seen("value", 1));
        show("grid", () -> (new int[1][])[0][number("index", 0)] = number("value", 1));
        show("length", () -> take(noArray().length, number("second", 1)));
    }

    static void operators() {
        show("unboxed argument", () -> take(noNumber(), number("second", 1)));
        show("unboxed operand", () -> take(noNumber() + number("right", 1), 0));
        show("unboxed comparison", () -> seen("result", noNumber() == number("right", 1)));
        show("division", () -> take(1 / number("divisor", 0), number("second", 1)));
        show("cast", () -> ((String) seen("receiver", (Object) 1)).charAt(number("argument", 1)));
        show("unused unboxing", () -> { int unused = noNumber(); });
        show("conditional", () -> seen("result", number("test", 1) > 0 ? noNumber() : 0));
        show("reference unboxes", () -> ((BiConsumer<Integer, Integer>) NullCheckOrder::take).accept(1, noNumber()));
    }

    static void statements() {
        show("empty string switch", () -> { switch (seen("selector", (String) null)) {} });
        show("default enum switch", () -> { switch (seen("selector", (Kind) null)) { default: seen("body", 0); } });
        show("pattern switch", () -> { switch (none()) { case Object any -> seen("body", 0); } });
        show("record pattern", () -> seen("matches " + (new Pair(null, null) instanceof Pair(Object a, String b)), 0));
        show("loop", () -> { for (int unused : noArray()) {} });
        show("loop unboxes", () -> { for (int unused : Arrays.asList(1, null)) seen("body", 0); });
        show("monitor", () -> { synchronized (none()) { seen("body", 0); } });
        show("throw", () -> { throw seen("thrown", (RuntimeException) null); });
    }

    public static void main(String[] args) {
        creation();
        members();
        arrays();
        operators();
        statements();
    }
}
