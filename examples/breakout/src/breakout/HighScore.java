package breakout;

import lua.love.Filesystem;

/** The best score so far, kept in LÖVE's save folder. */
class HighScore {
    private static final String FILE = "best.txt";

    int best = load();

    void submit(int score) {
        if (score > best) {
            best = score;
            Filesystem.write(FILE, Integer.toString(score));
        }
    }

    private static int load() {
        try {
            return Integer.parseInt(Filesystem.read(FILE));
        } catch (NumberFormatException missingOrDamaged) {
            return 0;
        }
    }
}
