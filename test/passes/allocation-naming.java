class Test {
    static int fieldOfNewObject(int a) {
        return new Vec(a, 2).x;
    }

    static int assigned(Vec v, int a) {
        if (a > 0) v = new Vec(a, a);
        return v.x;
    }

    static Object keepsReturnedObject(int a) {
        return new Vec(a, 2);
    }

    private static final class Vec {
        int x, y;

        Vec(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }
}
