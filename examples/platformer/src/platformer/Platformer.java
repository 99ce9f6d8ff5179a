package platformer;

import java.util.EnumSet;
import java.util.Set;
import lua.Export;
import lua.love.Event;
import lua.love.Filesystem;
import lua.love.input.Key;
import platformer.rules.Attempt;
import platformer.rules.Happening;
import platformer.rules.Level;
import platformer.rules.Progress;
import platformer.view.Screen;
import platformer.view.Sounds;

/** LÖVE's callbacks, which connect the keys, the rules, the screen and the save. */
public class Platformer {
    private static final double RESPAWN_SECONDS = 0.8;
    /** A longer frame, as when the window is dragged, only slows the game down. */
    private static final double MAX_FRAME_SECONDS = 0.1;
    private static final Set<Key> JUMP_KEYS = EnumSet.of(Key.SPACE, Key.UP);

    private static final Set<Key> heldKeys = EnumSet.noneOf(Key.class);
    private static Level level;
    private static Screen screen;
    private static Sounds sounds;
    static Attempt attempt;

    @Export("love.load")
    static void load() {
        level = new Level(Filesystem.read("level.txt"));
        screen = new Screen(level);
        sounds = new Sounds();
        begin(SaveFile.load());
    }

    @Export("love.update")
    static void update(double dt) {
        double seconds = Math.min(dt, MAX_FRAME_SECONDS);
        attempt.update(seconds, (heldKeys.contains(Key.RIGHT) ? 1 : 0) - (heldKeys.contains(Key.LEFT) ? 1 : 0));
        if (attempt.phase() == Attempt.Phase.FALLEN && attempt.secondsSinceEnd() > RESPAWN_SECONDS) {
            begin(attempt.progress);
        }
        screen.update(seconds, attempt);
    }

    @Export("love.draw")
    static void draw() {
        screen.draw(attempt);
    }

    @Export("love.keypressed")
    static void keyPressed(Key key) {
        heldKeys.add(key);
        if (JUMP_KEYS.contains(key)) {
            attempt.hero.pressJump();
        } else if (key == Key.RETURN && attempt.phase() == Attempt.Phase.WON) {
            begin(new Progress());
        } else if (key == Key.ESCAPE) {
            Event.quit();
        }
    }

    @Export("love.keyreleased")
    static void keyReleased(Key key) {
        heldKeys.remove(key);
        if (JUMP_KEYS.contains(key)) {
            attempt.hero.releaseJump();
        }
    }

    @Export("love.quit")
    static void save() {
        if (attempt.phase() == Attempt.Phase.WON) {
            SaveFile.erase();
        } else {
            SaveFile.store(attempt.progress);
        }
    }

    private static void begin(Progress progress) {
        if (attempt != null) {
            attempt.dispose();
        }
        attempt = new Attempt(level, progress, Platformer::onHappening);
    }

    private static void onHappening(Happening happening) {
        screen.show(happening);
        sounds.play(happening.kind());
        if (happening.kind() == Happening.Kind.LANTERN) {
            save();
        }
    }
}
