class Test {
    static int flag(int[] a, int x) {
        boolean isFound;
        if (x > 0) {
            a[0] = x;
            isFound = true;
        } else {
            isFound = false;
        }
        if (isFound) a[1] = 1;
        else a[2] = 2;
        return x;
    }

    static int keepsUnknownOutcome(int[] a, int x) {
        boolean isFound;
        if (x > 0) isFound = a[0] > 0;
        else isFound = a[1] > 0;
        if (isFound) a[2] = 1;
        return x;
    }
}
