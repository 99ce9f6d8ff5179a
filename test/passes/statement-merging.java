class Test {
    static int declaration(int a) {
        int x;
        x = a * 2;
        return x + x;
    }

    static int temporaryOfSwitch(int a) {
        return switch (a) {
            default -> a * 2;
        } + 1;
    }

    static boolean extendedCondition(int a, int b) {
        boolean holds = a > 0;
        if (holds) holds = b > 0;
        return holds;
    }

    static int keepsWrittenVariable(int a) {
        int doubled = a * 2;
        return doubled + 1;
    }
}
