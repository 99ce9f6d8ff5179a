class Test {
    static int argumentUsedInBranch(int a, int b, boolean isWanted) {
        return pick(isWanted, a * b) + pick(!isWanted, a - b);
    }

    static int keepsWrittenVariable(int a, int b, boolean isWanted) {
        int product = a * b;
        if (isWanted) return product;
        return 0;
    }

    private static int pick(boolean isWanted, int value) {
        if (isWanted) return value;
        return 0;
    }
}
