class Test {
    static int constants() {
        int width = 6;
        int area = width * 7;
        return area;
    }

    static int rangeDecidesTest(int x) {
        int i = x & 7;
        if (i < 8) return i;
        return -1;
    }

    static int nullnessDecidesTest(int[] a) {
        int n = a.length;
        if (a == null) return 0;
        return n;
    }

    static int keepsUnknownValues(int a, int b) {
        return a + b;
    }
}
