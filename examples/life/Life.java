/** Conway's Game of Life on an 8 by 8 board that is held in one {@code long}, a bit for each cell. */
public class Life {
    private static final int SIZE = 8;
    private static final long GLIDER = 0x070402L;

    public static void main(String[] args) {
        int generations = args.length > 0 ? Integer.parseInt(args[0]) : 6;
        long[] boards = new long[generations];
        long board = GLIDER;
        for (int i = 0; i < generations; i++) {
            boards[i] = board;
            board = next(board);
        }
        draw(boards);

        int period = 1;
        for (board = next(GLIDER); board != GLIDER; board = next(board)) {
            period++;
        }
        System.out.println("The glider is home again after " + period + " generations.");
    }

    static long next(long board) {
        long next = 0;
        for (int y = 0; y < SIZE; y++) {
            for (int x = 0; x < SIZE; x++) {
                int neighbours = neighbours(board, x, y);
                if (neighbours == 3 || neighbours == 2 && isAlive(board, x, y)) {
                    next |= bit(x, y);
                }
            }
        }
        return next;
    }

    static int neighbours(long board, int x, int y) {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                if ((dx != 0 || dy != 0) && isAlive(board, x + dx, y + dy)) {
                    count++;
                }
            }
        }
        return count;
    }

    static boolean isAlive(long board, int x, int y) {
        return (board & bit(x, y)) != 0;
    }

    /** The board wraps around at its edges. */
    static long bit(int x, int y) {
        return 1L << (Math.floorMod(y, SIZE) * SIZE + Math.floorMod(x, SIZE));
    }

    static void draw(long[] boards) {
        for (int y = 0; y < SIZE; y++) {
            StringBuilder line = new StringBuilder();
            for (long board : boards) {
                line.append("  ");
                for (int x = 0; x < SIZE; x++) {
                    line.append(isAlive(board, x, y) ? '#' : '.');
                }
            }
            System.out.println(line);
        }
    }
}
