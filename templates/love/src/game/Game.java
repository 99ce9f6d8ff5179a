package game;

import lua.Export;
import lua.love.DrawMode;
import lua.love.Event;
import lua.love.Graphics;
import lua.love.Keyboard;

/** LÖVE's callbacks. The rules are in classes that do not call the engine, so that tests can run them. */
public class Game {
    static Player player;

    @Export("love.load")
    static void load() {
        player = new Player(Graphics.getWidth(), Graphics.getHeight());
    }

    @Export("love.update")
    static void update(double dt) {
        player.move(axis("left", "right"), axis("up", "down"), dt);
    }

    @Export("love.draw")
    static void draw() {
        Graphics.setColor(1, 0.7, 0.2);
        Graphics.circle(DrawMode.FILL, player.x, player.y, Player.RADIUS);
        Graphics.setColor(1, 1, 1);
        Graphics.print("Move with the arrow keys. Escape quits.", 10, 10);
    }

    @Export("love.keypressed")
    static void keyPressed(String key) {
        if (key.equals("escape")) {
            Event.quit();
        }
    }

    private static int axis(String less, String more) {
        return (Keyboard.isDown(more) ? 1 : 0) - (Keyboard.isDown(less) ? 1 : 0);
    }
}
