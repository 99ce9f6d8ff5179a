import java.util.Arrays;

/** A* across a map of rough ground and walls, with a binary heap. */
public class Paths {
    static final int SIZE = 64;
    static final int WALL = 0;
    static final int[] STEP_X = {1, 0, -1, 0};
    static final int[] STEP_Y = {0, 1, 0, -1};

    record Step(int x, int y, int cost, int estimate) {}

    static class Heap {
        private Step[] items = new Step[16];
        private int size;

        boolean isEmpty() {
            return size == 0;
        }

        void push(Step step) {
            if (size == items.length) {
                items = Arrays.copyOf(items, size * 2);
            }
            int at = size++;
            while (at > 0) {
                int parent = (at - 1) / 2;
                if (items[parent].estimate() <= step.estimate()) {
                    break;
                }
                items[at] = items[parent];
                at = parent;
            }
            items[at] = step;
        }

        Step pop() {
            Step top = items[0];
            Step last = items[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                if (child + 1 < size && items[child + 1].estimate() < items[child].estimate()) {
                    child++;
                }
                if (last.estimate() <= items[child].estimate()) {
                    break;
                }
                items[at] = items[child];
                at = child;
            }
            items[at] = last;
            return top;
        }
    }

    static int search(int[] ground, int startY, int goalX, int goalY) {
        int[] best = new int[SIZE * SIZE];
        Arrays.fill(best, Integer.MAX_VALUE);
        Heap open = new Heap();
        open.push(new Step(0, startY, 0, 0));
        while (!open.isEmpty()) {
            Step step = open.pop();
            if (step.x() == goalX && step.y() == goalY) {
                return step.cost();
            }
            if (step.cost() > best[step.y() * SIZE + step.x()]) {
                continue;
            }
            for (int side = 0; side < 4; side++) {
                int x = step.x() + STEP_X[side];
                int y = step.y() + STEP_Y[side];
                if (x >= 0 && x < SIZE && y >= 0 && y < SIZE) {
                    int cell = y * SIZE + x;
                    int cost = step.cost() + ground[cell];
                    if (ground[cell] != WALL && cost < best[cell]) {
                        best[cell] = cost;
                        open.push(new Step(x, y, cost, cost + Math.abs(goalX - x) + Math.abs(goalY - y)));
                    }
                }
            }
        }
        return -1;
    }

    static int run(int searches) {
        int[] ground = new int[SIZE * SIZE];
        int seed = 1;
        for (int cell = 0; cell < ground.length; cell++) {
            seed = (seed * 75 + 74) % 65537;
            ground[cell] = seed % 6;
        }
        int total = 0;
        for (int i = 0; i < searches; i++) {
            total += search(ground, i * 7 % SIZE, SIZE - 1, i * 13 % SIZE);
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
