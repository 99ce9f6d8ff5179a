class Test {
    static int upwards(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) sum += i;
        return sum;
    }

    static int downwards(int n) {
        int sum = 0;
        for (int i = n; i > 0; i -= 2) sum += i;
        return sum;
    }

    static int keepsChangingLimit(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) n -= ++sum;
        return sum;
    }
}
