public final class Rules {
    public static final int LIVES = 3;
    private static final int BASE = 10;
    public static final int BONUS = BASE * 2;
    public static final boolean FOREVER = true;
    static int level = 1;

    public static int limit() {
        return 5;
    }

    public static String describe(long value) {
        return "long " + value;
    }
}
