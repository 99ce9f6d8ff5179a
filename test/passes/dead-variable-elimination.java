class Test {
    static int pureValue(int x) {
        int unused = x + 1;
        return x;
    }

    static int valueThatMayThrow(int x, int y) {
        int unused = x / y;
        return x;
    }

    static void unreadCounter(int[] values) {
        int count = 0;
        for (int i = 0; i < values.length; i++) count++;
    }

    static int keepsReadVariable(int x) {
        int square = x * x;
        return square + square;
    }
}
