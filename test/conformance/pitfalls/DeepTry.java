import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Thousands of try statements are active at once. */
public class DeepTry {
    static final int DEPTH = 5000;

    static class Return extends RuntimeException {
        final int value;

        Return(int value) {
            super(null, null, false, false);
            this.value = value;
        }
    }

    static int scopes;

    static void block(Runnable body) {
        int before = scopes;
        try {
            scopes++;
            body.run();
        } finally {
            scopes = before;
        }
    }

    /** As a tree-walking interpreter calls a function: three try statements for each call. */
    static int call(int n) {
        try {
            block(() -> {
                if (n == 0) {
                    throw new Return(scopes);
                }
                block(() -> {
                    throw new Return(1 + call(n - 1));
                });
            });
        } catch (Return result) {
            return result.value;
        }
        return -1;
    }

    static int fill(int[][] grid, int x, int y) {
        try {
            if (grid[x][y] != 0) {
                return 0;
            }
            grid[x][y] = 1;
            return 1 + fill(grid, x + 1, y) + fill(grid, x, y + 1) + fill(grid, x - 1, y) + fill(grid, x, y - 1);
        } catch (ArrayIndexOutOfBoundsException e) {
            return 0;
        }
    }

    static int unwound;

    static int descend(int n, Runnable atBottom) {
        try {
            if (n == 0) {
                atBottom.run();
                return 0;
            }
            return 1 + descend(n - 1, atBottom);
        } finally {
            unwound++;
        }
    }

    static int endless() {
        try {
            return endless() + 1;
        } catch (IllegalStateException e) {
            return 0;
        }
    }

    static Map<String, Object> nested(int depth, int leaf) {
        Map<String, Object> map = new HashMap<>(Map.of("leaf", leaf));
        for (int i = 0; i < depth; i++) {
            map = new HashMap<>(Map.of("inner", map));
        }
        return map;
    }

    static class Table {
        static final int SIZE = descend(200, () -> { });
    }

    static String frames(Throwable thrown) {
        List<String> names = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getMethodName().equals("descend") && names.size() < 20) {
                names.add(String.valueOf(frame.getLineNumber()));
            }
        }
        return String.join(" ", names);
    }

    public static void main(String[] args) {
        System.out.println(descend(DEPTH, () -> { }) + " " + unwound);
        System.out.println(call(DEPTH / 5) + " " + scopes);
        System.out.println(fill(new int[30][30], 0, 0));
        System.out.println(nested(500, 1).equals(nested(500, 1)) + " " + nested(500, 1).equals(nested(500, 2)));

        unwound = 0;
        try {
            descend(DEPTH, () -> System.out.println(args[0].length()));
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage() + " " + unwound);
        }

        // A class is initialised, and recurses itself, at the bottom of a deep recursion.
        descend(300, () -> System.out.println(Table.SIZE));

        // The traces are the same wherever the recursion changes stacks.
        int[][] rows = new int[1][];
        List<Runnable> faults = List.of(() -> rows[0][0]++, () -> rows[1] = null, () -> {
            throw new IllegalStateException();
        });
        String first = null;
        int same = 0;
        for (int depth = 50; depth < 130; depth += 3) {
            for (Runnable fault : faults) {
                try {
                    descend(depth, fault);
                } catch (RuntimeException e) {
                    first = first == null ? frames(e) : first;
                    same += first.equals(frames(e)) ? 1 : 0;
                }
            }
        }
        System.out.println(same + " times " + first);

        try {
            endless();
        } catch (StackOverflowError e) {
            System.out.println("overflow");
        }
        System.out.println(descend(DEPTH, () -> { }));
    }
}
