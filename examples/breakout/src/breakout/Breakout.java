package breakout;

import java.util.HashSet;
import java.util.Set;
import lua.Export;
import lua.love.Event;

/** LÖVE's callbacks, and the menu. */
public class Breakout {
    enum Choice { PLAY, QUIT }

    private static final Set<String> heldKeys = new HashSet<>();
    private static Painter painter;
    private static Sounds sounds;
    private static HighScore highScore;
    private static Choice selected = Choice.PLAY;

    /** Null while the menu shows. */
    static Game game;

    @Export("love.load")
    static void load() {
        painter = new Painter();
        sounds = new Sounds();
        highScore = new HighScore();
    }

    @Export("love.update")
    static void update(double dt) {
        if (game != null) {
            game.update(dt, (heldKeys.contains("right") ? 1 : 0) - (heldKeys.contains("left") ? 1 : 0));
        }
    }

    @Export("love.draw")
    static void draw() {
        if (game == null) {
            painter.menu(selected, highScore.best);
        } else {
            painter.game(game);
        }
    }

    @Export("love.keypressed")
    static void keyPressed(String key) {
        heldKeys.add(key);
        if (game == null) {
            menuKey(key);
        } else if (key.equals("space")) {
            game.serve();
        } else if (key.equals("escape") || key.equals("return") && game.isOver()) {
            leaveGame();
        }
    }

    @Export("love.keyreleased")
    static void keyReleased(String key) {
        heldKeys.remove(key);
    }

    @Export("love.quit")
    static void leaveGame() {
        if (game != null) {
            highScore.submit(game.score);
            game = null;
        }
    }

    private static void menuKey(String key) {
        if (key.equals("up") || key.equals("down")) {
            selected = selected == Choice.PLAY ? Choice.QUIT : Choice.PLAY;
        } else if (key.equals("return") && selected == Choice.PLAY) {
            game = new Game(sounds::play);
        } else if (key.equals("return")) {
            Event.quit();
        }
    }
}
