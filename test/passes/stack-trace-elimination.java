class Test {
    static class Game {
        static String caught(int mana) {
            try {
                spend(mana);
                return "cast";
            } catch (Refusal e) {
                return e.getMessage();
            }
        }

        private static void spend(int mana) throws Refusal {
            if (mana < 5) throw new Refusal();
        }

        static void printed() {
            try {
                throw new KeepsPrinted();
            } catch (KeepsPrinted e) {
                e.printStackTrace();
            }
        }

        static void uncaught() throws KeepsUncaught {
            throw new KeepsUncaught();
        }
    }

    private static class Refusal extends Exception {}

    private static class KeepsPrinted extends Exception {}

    private static class KeepsUncaught extends Exception {}
}
