class Test {
    static int pureValue(int x) {
        int unused = x + 1;
        return x;
    }

    static int valueThatMayThrow(int x, int y) {
        int unused = x / y;
        return x;
    }

    static int keepsReadVariable(int x) {
        int square = x * x;
        return square + square;
    }
}
