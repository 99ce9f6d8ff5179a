class Test {
    int scale;

    int repeated() {
        return scale * scale;
    }

    int invariant(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) sum += scale * i;
        return sum;
    }

    int keepsLoadAfterPossibleAlias(Test other) {
        int before = scale;
        other.scale = 0;
        return before + scale;
    }
}
