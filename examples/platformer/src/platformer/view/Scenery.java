package platformer.view;

import static platformer.view.Palette.*;
import static platformer.view.Shapes.*;

import lua.love.DrawMode;
import lua.love.Graphics;
import lua.love.LoveMath;
import lua.love.physics.Body;
import platformer.rules.Attempt;
import platformer.rules.Cell;
import platformer.rules.Hero;
import platformer.rules.Level;
import platformer.rules.Tile;

/** Draws the level and all that is in it, in the world's coordinates. */
class Scenery {
    static void draw(Attempt attempt, double cameraX, double time) {
        int firstColumn = (int) (cameraX / Cell.SIZE) - 2;
        int lastColumn = firstColumn + Graphics.getWidth() / Cell.SIZE + 4;
        attempt.planks.forEach(plank -> drawAt(plank, Scenery::drawPlank));
        for (int row = attempt.level.rows() - 1; row >= 0; row--) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                drawTile(attempt, new Cell(column, row), time);
            }
        }
        attempt.crates.forEach(crate -> drawAt(crate, Scenery::drawCrate));
        if (attempt.phase() == Attempt.Phase.PLAYING) {
            drawAt(attempt.hero.body, () -> drawHero(attempt.hero, time));
        }
    }

    /** How far the rocket has risen. */
    static double lift(Attempt attempt) {
        return attempt.phase() == Attempt.Phase.WON ? 70 * Math.pow(attempt.secondsSinceEnd(), 2) : 0;
    }

    private static void drawAt(Body body, Runnable drawing) {
        Graphics.push();
        Graphics.translate(body.getX(), body.getY());
        Graphics.rotate(body.getAngle());
        drawing.run();
        Graphics.pop();
    }

    private static void drawTile(Attempt attempt, Cell cell, double time) {
        double x = cell.centerX();
        double floor = cell.top() + Cell.SIZE;
        switch (attempt.level.at(cell.column(), cell.row())) {
            case GROUND -> drawGround(attempt.level, cell);
            case THORNS -> drawThorns(x, floor);
            case MUSHROOM -> drawMushroom(x, floor);
            case LANTERN -> drawLantern(x, floor, attempt.progress.isLit(cell), time);
            case ROCKET -> drawRocket(x, floor - lift(attempt), attempt.phase() == Attempt.Phase.WON);
            case STAR -> {
                if (!attempt.progress.hasCollected(cell)) {
                    double y = cell.centerY() + 3 * Math.sin(3 * time + cell.column());
                    glow(GOLD, 0.6, x, y, 36);
                    star(GOLD, x, y, 11, 0.25 * Math.sin(2 * time + cell.column()));
                }
            }
            case AIR, START, BRIDGE, CRATE -> {
                // These are empty, or have a body that moves.
            }
        }
    }

    private static void drawGround(Level level, Cell cell) {
        double x = cell.left();
        double y = cell.top();
        double chance = LoveMath.noise(cell.column() * 1.7, cell.row() * 2.3);
        box(SOIL, x, y, Cell.SIZE, Cell.SIZE, 0);
        box(STONE, x + 3 + 12 * chance, y + 24 - 10 * chance, 6 + 10 * chance, 6, 3);
        if (level.at(cell.column(), cell.row() - 1) != Tile.GROUND) {
            for (int i = 0; i < 3; i++) {
                oval(DARK_MOSS, x + 5 + 11 * i, y + 7, 6.5, 4 + 4 * LoveMath.noise(x + i * 3.3, y));
            }
            box(MOSS, x - 3, y - 1, Cell.SIZE + 6, 7, 3);
            if (chance > 0.5) {
                double tuft = x + 24 * chance;
                triangle(MOSS, tuft - 4, y, tuft, y, tuft - 5, y - 7);
                triangle(MOSS, tuft - 1, y, tuft + 3, y, tuft + 3, y - 10);
            }
        }
    }

    private static void drawThorns(double x, double floor) {
        for (int i = -1; i <= 1; i++) {
            double foot = x + 10 * i;
            triangle(RED, foot - 6, floor, foot + 6, floor, foot + 2 * i, floor - (i == 0 ? 20 : 14));
        }
    }

    private static void drawMushroom(double x, double floor) {
        glow(RED, 0.5, x, floor - 14, 48);
        box(MOON, x - 4, floor - 12, 8, 12, 2);
        Graphics.setColor(RED);
        Graphics.arc(DrawMode.FILL, x, floor - 9, 17, -Math.PI, 0);
        oval(MOON, x - 8, floor - 15, 3, 3);
        oval(MOON, x + 1, floor - 21, 2.5, 2.5);
        oval(MOON, x + 9, floor - 14, 2, 2);
    }

    private static void drawLantern(double x, double floor, boolean isLit, double time) {
        box(DARK_WOOD, x - 2, floor - 38, 4, 38, 1);
        box(isLit ? GOLD : faded(GLASS, 0.45), x - 6, floor - 53, 12, 15, 3);
        box(DARK_WOOD, x - 8, floor - 40, 16, 3, 1);
        triangle(DARK_WOOD, x - 11, floor - 52, x + 11, floor - 52, x, floor - 62);
        if (isLit) {
            glow(GOLD, 0.7, x, floor - 45, 85 + 4 * Math.sin(9 * time));
        }
    }

    private static void drawRocket(double x, double floor, boolean hasPilot) {
        triangle(RED, x, floor - 44, x - 26, floor, x, floor - 12);
        triangle(RED, x, floor - 44, x + 26, floor, x, floor - 12);
        oval(MOON, x, floor - 44, 16, 38);
        triangle(RED, x - 13, floor - 67, x + 13, floor - 67, x, floor - 94);
        oval(DARK_MOSS, x, floor - 48, 10, 10);
        oval(hasPilot ? BEAN : GLASS, x, floor - 48, 7, 7);
    }

    private static void drawPlank() {
        double length = Attempt.PLANK_LENGTH;
        box(DARK_WOOD, -length / 2 - 1, -1, length + 2, 2, 0);
        box(WOOD, -length / 2 + 1, -Attempt.PLANK_THICKNESS / 2, length - 2, Attempt.PLANK_THICKNESS, 2);
    }

    private static void drawCrate() {
        double size = Attempt.CRATE_SIZE;
        box(DARK_WOOD, -size / 2, -size / 2, size, size, 3);
        for (int board = 0; board < 3; board++) {
            box(WOOD, -size / 2 + 3, -size / 2 + 3 + 8.5 * board, size - 6, 7, 1);
        }
    }

    /** The bean stretches in the air, and waddles on the ground. */
    private static void drawHero(Hero hero, double time) {
        double speed = Math.abs(hero.body.getLinearVelocity().x());
        double stretch = hero.isOnGround() ? 1 : 1 + Math.abs(hero.body.getLinearVelocity().y()) / 3000;
        double stride = hero.isOnGround() ? Math.sin(22 * time) * speed / 50 : 3;
        glow(BEAN, 0.3, 0, 0, 48);
        Graphics.scale(hero.facing() / stretch, stretch);
        oval(DARK_MOSS, -4 - stride, Hero.RADIUS - 2, 5, 3);
        oval(DARK_MOSS, 4 + stride, Hero.RADIUS - 2, 5, 3);
        oval(MOSS, -4, -18, 6, 3);
        oval(BEAN, 0, -3, 12, 14);
        for (int eye = 0; eye < 2; eye++) {
            oval(WHITE, 7 * eye, -6, 3.5, 4.5);
            oval(SOIL, 7 * eye + 1, -6, 1.8, 2.5);
        }
        oval(faded(RED, 0.6), -4, 1, 2.5, 1.5);
    }
}
