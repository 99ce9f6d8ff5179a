/** Each use of a class whose initialiser has failed reports the first failure as its cause. */
public class InitializerFailures {
    static class Config {
        static int width = parse();
    }

    static class Assets {
        static int count = 1;

        static {
            if (count > 0) {
                throw new AssertionError();
            }
        }
    }

    static class Level extends Assets {
        static int number = 2;
    }

    static int parse() {
        throw new IllegalArgumentException("wide");
    }

    static void use(Runnable action) {
        for (int i = 0; i < 3; i++) {
            try {
                action.run();
            } catch (Error e) {
                Throwable cause = e.getCause();
                System.out.println(e);
                if (cause != null) {
                    System.out.println("  caused by " + cause + " at " + cause.getStackTrace()[0]);
                }
            }
        }
    }

    public static void main(String[] args) {
        use(() -> System.out.println(Config.width));
        use(() -> System.out.println(Assets.count));
        use(() -> System.out.println(Level.number));
    }
}
