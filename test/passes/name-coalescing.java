class Test {
    private static int[] rowOf(int[][] grid, int y) {
        int[] found = grid[y];
        found[0]++;
        return found;
    }

    static int inlinedResult(int[][] grid) {
        int[] top = rowOf(grid, 0);
        return top[1] + top[2];
    }

    static int keepsReassigned(int[][] grid, boolean lower) {
        int[] row = rowOf(grid, 0);
        if (lower) {
            row = grid[1];
        }
        return row[1];
    }
}
