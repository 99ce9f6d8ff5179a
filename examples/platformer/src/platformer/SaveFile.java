package platformer;

import lua.data.DataException;
import lua.data.Json;
import lua.love.Filesystem;
import platformer.rules.Progress;

/** Keeps the progress in LÖVE's save folder. */
class SaveFile {
    private static final String PATH = "progress.json";

    static Progress load() {
        String text = Filesystem.read(PATH);
        try {
            Progress saved = text == null ? null : Json.read(text, Progress.class);
            return saved == null ? new Progress() : saved;
        } catch (DataException damage) {
            System.err.println("Starting afresh, and keeping the damaged save: " + damage.getMessage());
            Filesystem.write(PATH + ".damaged", text);
            return new Progress();
        }
    }

    static void store(Progress progress) {
        Filesystem.write(PATH, Json.write(progress));
    }

    static void erase() {
        Filesystem.remove(PATH);
    }
}
