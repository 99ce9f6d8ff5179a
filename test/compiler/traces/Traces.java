package game;

import java.util.function.IntSupplier;

public class Traces {
    static class Failure extends RuntimeException {
        Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class Box {
        Box next;
        int[] values = new int[2];

        Box(int share) {
            values[0] = 10 / share;
        }

        int nextSize() {
            return next.values.length;
        }

        int first() {
            return values[0];
        }

        Box at(int index) {
            values[index]++;
            return this;
        }
    }

    static class Broken {
        static int value = Traces.divide(1, 0);
    }

    static int divide(int a, int b) {
        return a / b;
    }

    static int down(int depth) {
        return down(depth + 1) + 1;
    }

    static void show(int limit, IntSupplier code) {
        try {
            code.getAsInt();
        } catch (RuntimeException | Error thrown) {
            Throwable root = thrown.getCause() == null ? thrown : thrown.getCause();
            System.out.println(root.getClass().getName());
            StackTraceElement[] trace = root.getStackTrace();
            for (int index = 0; index < limit; index++) {
                StackTraceElement frame = trace[index];
                String method = frame.getMethodName().replaceAll("\\$\\d+", "");
                System.out.println("  " + frame.getClassName() + "." + method + " " + frame.getFileName() + ":" + frame.getLineNumber());
            }
        }
    }

    static void fail(Box box) {
        try {
            box.at(5);
        } catch (ArrayIndexOutOfBoundsException cause) {
            throw new Failure("no room", cause);
        }
    }

    public static void main(String[] args) {
        Box box = new Box(1);
        Box missing = box.next;
        Object text = "text";
        show(4, () -> box.nextSize());
        show(3, () -> missing.first());
        show(4, () -> new Box(args.length).first());
        show(3, () -> (Integer) text);
        show(4, () -> box.at(0)
                .at(2)
                .first());
        show(5, () -> Broken.value);
        show(2, () -> down(0));
        fail(box);
    }
}
