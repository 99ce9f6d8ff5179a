class Test {
    static int pureCallee(int x) {
        return lowBits(x);
    }

    static int calleeThatWrites(int[] a) {
        return next(a);
    }

    static int keepsCodeWithoutCalls(int x) {
        return x;
    }

    private static int lowBits(int x) {
        return x & 7;
    }

    private static int next(int[] a) {
        return a[0]++;
    }
}
