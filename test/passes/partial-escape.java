class Test {
    private record Pos(int x, int y) {}

    static Object found;

    static void oneBranch(int x, int y) {
        Pos next = new Pos(x, y);
        if (next.x() > next.y()) {
            found = next;
        }
    }

    static void oneChoice(int x, Object given) {
        Pos fallback = new Pos(x, x);
        found = given;
        found = given == null ? fallback : given;
    }

    static Object keepsUsedAfterwards(int x, int y) {
        Pos next = new Pos(x, y);
        if (x > y) {
            found = next;
        }
        return next;
    }

    static void keepsOutOfLoop(int x, Object[] all) {
        Pos shared = new Pos(x, x);
        for (int i = 0; i < all.length; i++) {
            all[i] = shared;
        }
    }
}
