import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/** Flood fill and cheapest routes over a map keyed by a record, as people write it in modern Java. */
public class Flood {
    record Pos(int x, int y) {
        Pos step(Dir d) {
            return new Pos(x + d.dx, y + d.dy);
        }
    }

    enum Dir {
        NORTH(0, -1), EAST(1, 0), SOUTH(0, 1), WEST(-1, 0);

        final int dx, dy;

        Dir(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }

    record Open(Pos pos, int cost) {}

    static int area(Map<Pos, Integer> ground, Pos start) {
        Set<Pos> seen = new HashSet<>();
        Deque<Pos> queue = new ArrayDeque<>();
        seen.add(start);
        queue.add(start);
        while (!queue.isEmpty()) {
            Pos here = queue.poll();
            for (Dir d : Dir.values()) {
                Pos next = here.step(d);
                if (ground.containsKey(next) && seen.add(next)) queue.add(next);
            }
        }
        return seen.size();
    }

    static int cheapest(Map<Pos, Integer> ground, Pos start, Pos goal) {
        Map<Pos, Integer> best = new HashMap<>();
        PriorityQueue<Open> open = new PriorityQueue<>(Comparator.comparingInt(Open::cost));
        open.add(new Open(start, 0));
        while (!open.isEmpty()) {
            Open top = open.poll();
            if (top.pos().equals(goal)) return top.cost();
            for (Dir d : Dir.values()) {
                Pos next = top.pos().step(d);
                Integer toll = ground.get(next);
                if (toll == null) continue;
                int cost = top.cost() + toll;
                if (cost < best.getOrDefault(next, Integer.MAX_VALUE)) {
                    best.put(next, cost);
                    open.add(new Open(next, cost));
                }
            }
        }
        return -1;
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        Map<Pos, Integer> ground = new HashMap<>();
        for (int x = 0; x < 64; x++) {
            for (int y = 0; y < 64; y++) {
                if ((x * 7 + y * 13) % 11 != 5) ground.put(new Pos(x, y), 1 + (x * y) % 4);
            }
        }
        int total = 0;
        for (int round = 0; round < frames; round++) {
            total += area(ground, new Pos(0, 0)) + cheapest(ground, new Pos(0, 0), new Pos(63, 63 - round % 8));
        }
        System.out.println(total);
    }
}
