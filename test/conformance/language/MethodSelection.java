import java.util.*;
import java.util.function.*;

/** Which method a call selects, and what the bridges on its way check. */
@SuppressWarnings({"rawtypes", "unchecked"})
public class MethodSelection {
    static void show(String name, Supplier<Object> work) {
        try {
            System.out.println(name + ": " + work.get());
        } catch (ClassCastException e) {
            System.out.println(name + ": refused");
        }
    }

    interface Greeter {
        default String greet(String who) { return "interface greets " + who; }
    }

    static class Host<G> implements Greeter {
        public String greet(G who) { return "class greets " + who; }
    }

    static class Innkeeper extends Host<String> {}

    static class Heir extends Innkeeper {
        public String greet(String who) { return "heir, then " + super.greet(who); }
    }

    static class Quiet extends Innkeeper {}

    interface Caller<G extends CharSequence> extends Greeter { String greet(G who); }

    static void inheritedBeatsDefault() {
        Caller<String> caller = who -> "lambda greets " + who;
        show("lambda as interface", () -> ((Greeter) caller).greet("Ada"));
        for (Greeter one : List.<Greeter>of(new Host<Integer>(), new Innkeeper(), new Heir(), new Quiet())) {
            show("as interface", () -> one.greet("Ada"));
            show("as raw class", () -> ((Host) one).greet(7));
        }
    }

    interface Handler<T> { String on(T event); }

    interface LineHandler { String on(String line); }

    interface ChatHandler extends Handler<String> { String on(String line); }

    interface EitherHandler extends LineHandler, Handler<String> {}

    static class Printer {
        public String on(String line) { return "inherited " + (Object) line; }
    }

    static class Inherits extends Printer implements Handler<String> {}

    static class Both implements Handler<String>, LineHandler {
        public String on(String line) { return "both " + (Object) line; }
    }

    static class Bounded<T extends CharSequence> implements Handler<T> {
        public String on(T text) { return "bounded " + text; }
    }

    static class RawHeir extends Bounded {
        public String on(CharSequence text) { return "raw heir " + text; }
    }

    static String name(Object event) { return "reference " + event; }

    static void parameters() {
        ChatHandler narrowed = line -> "narrowed " + (Object) line;
        EitherHandler either = line -> "either " + (Object) line;
        ChatHandler reference = MethodSelection::name;
        for (Handler one : List.<Handler>of(new Inherits(), new Both(), new RawHeir(), narrowed, either, reference)) {
            show("text", () -> one.on("hi"));
            show("number", () -> one.on(3));
        }
    }

    static class Box<T> {
        T content;

        public T open() { return content; }
    }

    interface Letter { String open(); }

    static class Envelope extends Box<String> implements Letter {}

    static void results() {
        Envelope envelope = new Envelope();
        ((Box) envelope).content = 5;
        show("as box", () -> ((Box) envelope).open());
        show("as letter", () -> ((Letter) envelope).open());
        Box<String> box = envelope;
        Supplier<String> reference = box::open;
        Supplier<String> lambda = () -> box.open();
        show("reference", () -> ((Supplier) reference).get());
        show("lambda", () -> ((Supplier) lambda).get());
    }

    static void impliedCasts() {
        Box<String> box = new Box<>();
        Box<String> other = new Box<>();
        ((Box) box).content = 5;
        show("stored", () -> other.content = box.open());
        show("stored and used", () -> (other.content = box.open()).length());
        show("yielded", () -> switch (1) { default -> box.open(); });
        show("qualifier", () -> box.open().valueOf(1));
        show("locked", () -> {
            synchronized (box.open()) { return "inside"; }
        });
    }

    static class Ranked {
        public int compareTo(Ranked other) { return 0; }
    }

    static class Player extends Ranked implements Comparable<Ranked> {}

    interface Left {}

    interface Right {}

    static void intersections() {
        Object value = new Object();
        try {
            System.out.println((Ranked & Left & Right) value);
        } catch (ClassCastException e) {
            System.out.println("first tested: " + e.getMessage().replaceAll(".*cast to class (\\S+).*", "$1"));
        }
    }

    public static void main(String[] args) {
        inheritedBeatsDefault();
        parameters();
        results();
        impliedCasts();
        show("compared", () -> ((Comparable) new Player()).compareTo("text"));
        intersections();
    }
}
