import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import lua.Coroutine;
import lua.Export;
import lua.Extern;
import lua.LuaException;
import lua.LuaIterator;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.NoSelf;
import lua.Operator;
import lua.Plain;

public class Interop {
    enum Mode { @Name("fill") FILL, LINE }

    @MultiReturn
    record Size(int width, double height, String unit) {}

    @MultiReturn
    record Word(String name, String digits) {}

    @Plain
    static class Options {
        String title = "untitled";
        @Name("max_players") int maxPlayers;
        boolean hidden;
        Double scale;
        Runnable onClose;
    }

    @Plain
    record Point(double x, double y) {}

    @Extern("engine.Vector")
    static class Vector {
        double x;
        double y;

        Vector(double x, double y) {}

        @Operator("+") native Vector plus(Vector other);
        @Operator("-") native Vector negated();
        @Name("dot_with") native double dot(Vector other);
        @NoSelf native String kind();
        native int end();

        double lengthSquared() {
            return dot(this);
        }
    }

    @Extern("engine")
    static class Engine {
        static int level;

        static native void show(Object... values);
        @Name("show") static native void showAll(double first, String... rest);
        static native <T> T same(T value);
        @Name("same") static native Object anything(Object value);
        @Name("same") static native int asInt(double value);
        @Name("same") static native long asLong(double value);
        @Name("same") static native boolean asBoolean(Object value);
        @Name("same") static native char asChar(String value);
        @Name("same") static native Mode asMode(String value);
        @Name("same") static native Size size(double width, int height);
        @Name("nothing") static native String noText();
        @Name("nothing") static native int noInt();
        static native double apply(BiFunction<Double, Boolean, Double> callback, double value, boolean flag);
        @Name("apply") static native void run(Runnable callback);
        static native String attempt(Runnable callback);
        static native void fail(String message);
        static native LuaIterator<Word> words(String text);
        static native DoubleUnaryOperator doubler();
        @Name("wait") static native void pause();
    }

    @Extern
    static class Globals {
        static native boolean rawequal(Object one, Object other);
    }

    @Export
    public static class Counter {
        private int count;

        public String next() {
            return "count " + ++count;
        }

        public static void broken() {
            throw new IllegalStateException("broken");
        }
    }

    @Export("game.hooks.update")
    static String update(double dt, boolean isFine) {
        if (!isFine) {
            throw new IllegalArgumentException("not fine");
        }
        return "dt " + dt;
    }

    @Export("game.hooks.size")
    static Size size() {
        return new Size(3, 4.5, "cm");
    }

    static void show(Object value) {
        System.out.println(value);
    }

    static void values() {
        Object[] boxes = {1, 2.5, false, 'c', 7L, null, "text"};
        Engine.show(1, 2.5f, false, 'c', 1L << 40, null, "text", Mode.FILL, Mode.LINE);
        Engine.show(boxes);
        Engine.show(new int[] {5, 6}, (Boolean) false, (Supplier<String>) () -> "");
        Engine.showAll(1, "a,b".split(","));
        show(Engine.asInt(-2.75) + " " + Engine.asLong(1e12) + " " + Engine.asChar("é") + " " + Engine.asMode("fill"));
        show(Engine.asBoolean(0) + " " + Engine.asBoolean(null) + " " + Engine.noText());
        for (Object box : boxes) {
            Object back = Engine.anything(box);
            System.out.print((back == null ? null : back.getClass().getSimpleName()) + " ");
        }
        double[] numbers = Engine.same(new double[] {1, 2});
        Boolean no = Engine.same(Boolean.FALSE);
        show(numbers[1] / 4 + " " + numbers.length + " " + no + " " + Engine.size(2.5, 3));
        try {
            Engine.noInt();
        } catch (NullPointerException missing) {
            show("no int");
        }
        show(Engine.level++ + " " + (Engine.level *= 2));
    }

    static void objects() {
        Vector sum = new Vector(1, 2).plus(new Vector(3, 4).negated());
        sum.x += 5;
        show(sum + " " + sum.lengthSquared() + " " + sum.kind() + " " + sum.end());
        Map<Vector, String> names = new HashMap<>(Map.of(sum, "sum"));
        List<Object> mixed = new ArrayList<>(List.of(sum, 1, "two"));
        show(names.get(sum) + " " + names.get(new Vector(3, -2)) + " " + mixed + " " + (mixed.get(0) instanceof Counter));
        Options options = new Options();
        show(options.maxPlayers + " " + options.hidden + " " + options.scale);
        options.maxPlayers += 4;
        options.scale = 1.5;
        options.onClose = () -> show("closed");
        Engine.show(options, new Point(1, 2));
        options.onClose.run();
        show(Engine.same(new Point(1, 2.5)).toString());
    }

    static void tables() {
        LuaTable<Integer, Double> list = new LuaTable<>();
        list.set(1, 10.0);
        list.set(2, 2.5);
        double total = 0;
        for (var entry : list) {
            total += entry.key() * entry.value();
        }
        for (double value : list.sequence()) {
            total += value;
        }
        show(list.length() + " " + total + " " + list.get(3));
        LuaTable<String, Boolean> flags = new LuaTable<>();
        flags.set("off", false);
        for (LuaTable.Entry<String, Boolean> entry : flags) {
            show(entry);
        }
        for (Word word : Engine.words("a=1 bc=23")) {
            show(word);
        }
    }

    static void callbacks() {
        int[] calls = {0};
        Runnable count = () -> calls[0]++;
        Engine.run(count);
        show(calls[0] + " " + Globals.rawequal(count, count) + " " + Engine.doubler().applyAsDouble(4));
        show(Engine.apply((value, flag) -> flag ? value : -value, 2, false));
        System.out.print(Engine.attempt(() -> calls[1]++));
        try {
            Engine.run(() -> size().unit().charAt(5));
        } catch (StringIndexOutOfBoundsException original) {
            show("the same exception");
        }
        try {
            Engine.fail("engine trouble");
        } catch (LuaException error) {
            show(error.getMessage());
        }
    }

    static void coroutines() {
        Coroutine scene = new Coroutine(() -> {
            try {
                show("first");
                Coroutine.yield();
                show("second");
                Engine.pause();
                throw new IllegalStateException("cut");
            } finally {
                Coroutine.yield();
                show("last");
            }
        });
        show(scene.resume() + " " + scene.resume() + " " + scene.resume());
        try {
            scene.resume();
        } catch (IllegalStateException cut) {
            show(cut.getMessage() + " " + scene.isDone());
        }
    }

    public static void main(String[] args) {
        values();
        objects();
        tables();
        callbacks();
        coroutines();
    }
}
