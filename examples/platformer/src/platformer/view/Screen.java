package platformer.view;

import lua.love.Align;
import lua.love.Font;
import lua.love.Graphics;
import platformer.rules.Attempt;
import platformer.rules.Cell;
import platformer.rules.Happening;
import platformer.rules.Level;
import platformer.rules.Progress;
import platformer.rules.Tile;

/** All that the player sees: the layers of the picture, the camera and the text. */
public class Screen {
    /** It leaves room for the moon. */
    private static final int TITLE_WIDTH = 600;

    private final int width = Graphics.getWidth();
    private final Font small = Graphics.newFont(16);
    private final Font large = Graphics.newFont(38);
    private final Sky sky = new Sky();
    private final Sparks sparks = new Sparks();
    private final int starTotal;
    private final Cell rocket;
    private double cameraX;
    private double time;

    public Screen(Level level) {
        starTotal = level.cellsOf(Tile.STAR).size();
        rocket = level.cellsOf(Tile.ROCKET).getFirst();
    }

    public void show(Happening happening) {
        sparks.show(happening);
    }

    public void update(double dt, Attempt attempt) {
        time += dt;
        double farthest = Math.max(0, attempt.level.columns() * Cell.SIZE - width);
        double target = Math.clamp(attempt.hero.body.getX() - width * 0.4, 0, farthest);
        cameraX += (target - cameraX) * (1 - Math.exp(-6 * dt));
        double nozzle = rocket.top() + Cell.SIZE - 8 - Scenery.lift(attempt);
        sparks.setExhaust(attempt.phase() == Attempt.Phase.WON, rocket.centerX(), nozzle);
        sparks.update(dt);
    }

    public void draw(Attempt attempt) {
        sky.draw(cameraX, time);
        Graphics.push();
        Graphics.translate(-Math.round(cameraX), 0);
        // The title is part of the world, so the player leaves it behind.
        drawTitle("Bean to the Moon", "Arrow keys run, and space jumps. Lanterns save your way.");
        Scenery.draw(attempt, cameraX, time);
        sparks.draw();
        Graphics.pop();
        drawScore(attempt.progress);
        if (attempt.phase() == Attempt.Phase.WON) {
            drawTitle("Lift-off!", "Falls: " + attempt.progress.falls() + ". Press Enter to play again.");
        }
    }

    private void drawScore(Progress progress) {
        Shapes.box(Palette.faded(Palette.SOIL, 0.7), 12, 12, 164, 34, 17);
        Shapes.star(Palette.GOLD, 33, 30, 10, 0);
        Graphics.setColor(Palette.MOON);
        Graphics.print(progress.starCount() + " / " + starTotal, small, 50, 20);
        Graphics.printf(progress.clock(), small, 12, 20, 150, Align.RIGHT);
    }

    private void drawTitle(String title, String subtitle) {
        Graphics.setColor(Palette.GOLD);
        Graphics.printf(title, large, 0, 90, TITLE_WIDTH, Align.CENTER);
        Graphics.setColor(Palette.MOON);
        Graphics.printf(subtitle, small, 0, 146, TITLE_WIDTH, Align.CENTER);
    }
}
