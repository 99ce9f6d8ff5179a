/** Grows caves on a tile map with a cellular automaton. */
public class Caves {
    static class TileMap {
        final int width;
        final int height;
        private final boolean[][] rock;

        TileMap(int width, int height) {
            this.width = width;
            this.height = height;
            rock = new boolean[height][width];
        }

        boolean isRock(int x, int y) {
            return x < 0 || y < 0 || x >= width || y >= height || rock[y][x];
        }

        void set(int x, int y, boolean isRock) {
            rock[y][x] = isRock;
        }

        int rockAround(int x, int y) {
            int count = 0;
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    if (isRock(x + dx, y + dy)) {
                        count++;
                    }
                }
            }
            return count;
        }

        TileMap smoothed() {
            TileMap next = new TileMap(width, height);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    next.set(x, y, rockAround(x, y) >= 5);
                }
            }
            return next;
        }
    }

    static int run(int levels) {
        int seed = 1;
        int total = 0;
        for (int level = 0; level < levels; level++) {
            TileMap map = new TileMap(64, 48);
            for (int y = 0; y < map.height; y++) {
                for (int x = 0; x < map.width; x++) {
                    seed = (seed * 75 + 74) % 65537;
                    map.set(x, y, seed % 100 < 45);
                }
            }
            for (int pass = 0; pass < 4; pass++) {
                map = map.smoothed();
            }
            for (int y = 0; y < map.height; y++) {
                total += map.rockAround(y, y);
            }
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
