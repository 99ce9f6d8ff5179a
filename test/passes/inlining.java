class Test {
    static int getter(Box box) {
        return box.area();
    }

    static int severalReturns(int x) {
        return sign(x) * 2;
    }

    static int keepsRecursion(int n) {
        return n < 2 ? 1 : n * keepsRecursion(n - 1);
    }

    private static int sign(int x) {
        if (x < 0) return -1;
        return 1;
    }

    static final class Box {
        int width, height;

        int area() {
            return width * height;
        }
    }
}
