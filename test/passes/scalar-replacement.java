class Test {
    static int local(int a, int b) {
        Vec v = new Vec(a, b);
        return v.x + v.y;
    }

    static int storedTo(int a, boolean isMoved) {
        Vec v = new Vec(a, 0);
        if (isMoved) v.y = a;
        return v.x + v.y;
    }

    static Object keepsEscapingObject(int a) {
        Vec v = new Vec(a, a);
        return v;
    }

    private static final class Vec {
        int x, y;

        Vec(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }
}
