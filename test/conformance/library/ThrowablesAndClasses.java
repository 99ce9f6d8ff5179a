// Pins the text of stack traces, the names of classes, and the checks of System.arraycopy.
import java.util.Arrays;

public class ThrowablesAndClasses {
    enum Suit { HEARTS, SPADES { } }

    record Point(int x) { }

    static class Quiet extends RuntimeException {
        Quiet() {
            super("quiet", null, false, false);
        }
    }

    static Throwable at(Throwable thrown, int... lines) {
        StackTraceElement[] trace = new StackTraceElement[lines.length];
        for (int index = 0; index < lines.length; index++) {
            trace[index] = new StackTraceElement("a.B", "run", lines[index] == 0 ? null : "B.java", lines[index]);
        }
        thrown.setStackTrace(trace);
        return thrown;
    }

    static void fails(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void describe(Class<?> type) {
        System.out.println(type + " " + type.getSimpleName() + " " + type.getCanonicalName() + " " + type.getTypeName()
                + " [" + type.getPackageName() + "] " + type.isEnum() + " " + type.isRecord() + " " + type.isArray()
                + " " + type.isMemberClass() + " " + type.isLocalClass() + " " + type.isAnonymousClass());
    }

    public static void main(String[] args) {
        Throwable cause = at(new IllegalStateException(), -2, 0, 8, 9);
        Throwable outer = at(new Exception("outer", cause), 1, 8, 9);
        outer.addSuppressed(at(new Error(at(new AssertionError('c'), -1, 9)), 2, 9));
        cause.initCause(outer);
        outer.printStackTrace(System.out);
        fails(() -> outer.initCause(null));
        fails(() -> outer.addSuppressed(outer));

        Quiet quiet = new Quiet();
        quiet.addSuppressed(cause);
        System.out.println(quiet + " " + quiet.getSuppressed().length + " " + quiet.getStackTrace().length);

        class Local { }
        describe(int.class);
        describe(String[][].class);
        describe(Runnable.class);
        describe(Suit.class);
        describe(Suit.SPADES.getClass());
        describe(Point.class);
        describe(Local.class);
        System.out.println(Suit.SPADES.getDeclaringClass() + " " + Enum.valueOf(Suit.class, "HEARTS"));
        fails(() -> Suit.valueOf("CLUBS"));
        fails(() -> String.class.cast(1));

        int[] numbers = {1, 2, 3, 4};
        System.arraycopy(numbers, 0, numbers, 1, 3);
        System.arraycopy(numbers, 4, numbers, 4, 0);
        System.out.println(Arrays.toString(numbers));
        String[] words = new String[3];
        fails(() -> System.arraycopy(new Object[] {"a", null, 1}, 0, words, 0, 3));
        System.out.println(Arrays.toString(words));
        fails(() -> System.arraycopy(new Integer[] {1}, 0, words, 0, 1));
        fails(() -> System.arraycopy(numbers, 0, words, 0, 0));
        fails(() -> System.arraycopy(numbers, 0, new long[1], 0, 0));
        fails(() -> System.arraycopy("text", 0, "text", 0, 0));
        fails(() -> System.arraycopy(numbers, -1, numbers, 0, 0));
        fails(() -> System.arraycopy(numbers, 0, numbers, 0, -1));
        fails(() -> System.arraycopy(numbers, 2, numbers, 0, 3));
        fails(() -> System.arraycopy(numbers, 2, numbers, 0, Integer.MAX_VALUE));
        fails(() -> System.arraycopy(words, 0, words, 1, 3));

        System.out.println(System.setProperty("key", "value") + " " + System.clearProperty("key"));
        System.out.println(System.getProperty("key", "absent") + " " + ThreadLocal.withInitial(() -> 4).get());
    }
}
