package features;

import core.Feature;
import core.World;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Digs tunnels, and measures how far they lead. */
public class SampleMaze implements Feature {
    private static final int WIDTH = 10;
    private static final int HEIGHT = 8;
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    private final char[][] tiles = new char[HEIGHT][WIDTH];
    private int diggerX;
    private int diggerY;

    public SampleMaze() {
        for (char[] row : tiles) {
            Arrays.fill(row, '#');
        }
        tiles[0][0] = '.';
    }

    private static boolean isInside(int x, int y) {
        return x >= 0 && y >= 0 && x < WIDTH && y < HEIGHT;
    }

    private int depth() {
        int[] distance = new int[WIDTH * HEIGHT];
        Deque<Integer> frontier = new ArrayDeque<>();
        frontier.add(0);
        distance[0] = 1;
        int deepest = 0;
        while (!frontier.isEmpty()) {
            int cell = frontier.poll();
            deepest = Math.max(deepest, distance[cell]);
            for (int[] step : STEPS) {
                int x = cell % WIDTH + step[0];
                int y = cell / WIDTH + step[1];
                if (!isInside(x, y) || tiles[y][x] == '#' || distance[y * WIDTH + x] > 0) {
                    continue;
                }
                distance[y * WIDTH + x] = distance[cell] + 1;
                frontier.add(y * WIDTH + x);
            }
        }
        return deepest;
    }

    @Override
    public void update(World world) {
        int[] step;
        do {
            step = STEPS[world.random.nextInt(STEPS.length)];
        } while (!isInside(diggerX + step[0], diggerY + step[1]));
        diggerX += step[0];
        diggerY += step[1];
        tiles[diggerY][diggerX] = '.';
    }

    @Override
    public String report() {
        return new String(tiles[0]) + " is " + depth() + " deep";
    }
}
