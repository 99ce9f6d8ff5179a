package mod;

/** It does not call the engine, so tests can run it. */
class Messages {
    static String lampCount(String player, int count) {
        String lamps = switch (count) {
            case 0 -> "no lamp has";
            case 1 -> "one lamp has";
            default -> count + " lamps have";
        };
        return player + ", " + lamps + " been placed.";
    }
}
