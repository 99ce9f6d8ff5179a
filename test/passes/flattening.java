class Test {
    static int unusedPureCall(int x) {
        tooLargeToInline(x);
        return x;
    }

    static int unusedPureCallInBranch(int x) {
        if (x > 0) tooLargeToInline(x + 1);
        return x;
    }

    static int keepsFlatCode(int x) {
        return x + 1;
    }

    private static int tooLargeToInline(int x) {
        return x * x * x * x * x * x * x * x * x * x + x * x * x * x * x * x * x * x * x * x + x * x * x * x * x;
    }
}
