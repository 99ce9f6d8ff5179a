class Test {
    static int[] filled(int n) {
        int[] a = new int[n + 1];
        for (int i = 0; i < a.length; i++) a[i] = -1;
        return a;
    }

    static int[] keepsPartialFill(int n) {
        int[] a = new int[n + 1];
        for (int i = 1; i < a.length; i++) a[i] = -1;
        return a;
    }

    static double[] keepsNegativeZero(int n) {
        double[] a = new double[n + 1];
        for (int i = 0; i < a.length; i++) a[i] = -0.0;
        return a;
    }
}
