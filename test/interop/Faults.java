import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import lua.Coroutine;
import lua.Extern;

public class Faults {
    @Extern(module = "faulty")
    static class Host {
        static native void raise(String text);

        static native void indexNil();

        static native void addTables();

        static native void recurse();

        static native int callThroughC(IntSupplier supplier);

        static native int callThroughMetamethod(IntSupplier supplier);
    }

    static class Room {
        Room next;
        int[] tiles;
    }

    static void show(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println("null: " + e.getMessage());
        } catch (Throwable e) {
            System.out.println(e.getClass().getName());
        }
    }

    static int unwound;

    static int descend(int depth, int yieldEvery, IntSupplier atBottom) {
        try {
            if (yieldEvery > 0 && depth % yieldEvery == 0) {
                Coroutine.yield();
            }
            return depth == 0 ? atBottom.getAsInt() : 1 + descend(depth - 1, yieldEvery, atBottom);
        } finally {
            unwound++;
        }
    }

    public static void main(String[] args) {
        for (String text : List.of("attempt to use a closed file", "attempt to index a nil value", "stack overflow",
                "not enough memory")) {
            show(() -> Host.raise(text));
        }
        show(Host::indexNil);
        show(Host::addTables);
        show(Host::recurse);

        Room hall = new Room();
        List<Room> rooms = new ArrayList<>();
        rooms.add(args.length > 0 ? hall : null);
        show(() -> rooms.get(0).next = hall);
        show(() -> hall.tiles[0]++);
        show(() -> rooms.forEach(room -> System.out.println(room.tiles.length)));

        // Two deep recursions take turns, and pause on the way down.
        List<Coroutine> scripts = new ArrayList<>();
        for (int every : new int[] {1000, 7}) {
            scripts.add(new Coroutine(() -> System.out.println(descend(5000, every, () -> 0))));
        }
        int pauses = 0;
        while (!scripts.isEmpty()) {
            scripts.removeIf(script -> !script.resume());
            pauses += scripts.size();
        }
        System.out.println(pauses + " pauses, " + unwound + " unwound");

        // Nothing can yield through these calls, and the recursion goes on below them.
        System.out.println(descend(3000, 0, () -> Host.callThroughC(() -> descend(3000, 0, () -> 0))));
        System.out.println(descend(3000, 0, () -> Host.callThroughMetamethod(() -> descend(3000, 0, () -> 0))));
    }
}
