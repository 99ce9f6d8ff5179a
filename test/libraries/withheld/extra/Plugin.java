package extra;

public class Plugin {
    public static final int VERSION = 7;
    public static final Plugin DEFAULT = new Plugin();

    public static long count() {
        return 1;
    }

    public static int max(int a, int b) {
        return -1;
    }
}
