import lua.*;

/** Static initialisers that yield. */
@Export
public class Pauses {
    @Extern("engine")
    static class Engine {
        static native String waitFor(String name);
    }

    static class Base {
        static final String floor = Engine.waitFor("floor");
    }

    static class World extends Base {
        static final String door = Engine.waitFor("door");
        static final String both = Helper.describe();
        static int visits;
    }

    private static class Helper {
        static String describe() {
            return World.floor + " " + World.door;
        }
    }

    static class Broken {
        static final int size = Integer.parseInt(Engine.waitFor("size"));
    }

    static class Gate {
        static final String name = Engine.waitFor("gate");
    }

    static final String start = Engine.waitFor("start");

    public static void visit(String who) {
        print(who, World.both, ++World.visits);
    }

    public static String open() {
        try {
            return Gate.name;
        } catch (IllegalStateException e) {
            return e.getMessage();
        }
    }

    public static void measure(String who) {
        try {
            print(who, Broken.size);
        } catch (LinkageError e) {
            print(who, e.getClass().getSimpleName());
        }
    }
}
