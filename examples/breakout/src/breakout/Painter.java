package breakout;

import lua.love.Align;
import lua.love.Color;
import lua.love.DrawMode;
import lua.love.Font;
import lua.love.Graphics;

class Painter {
    private static final Color[] ROWS = {
        new Color(0.94, 0.33, 0.35, 1),
        new Color(0.98, 0.6, 0.25, 1),
        new Color(0.98, 0.83, 0.3, 1),
        new Color(0.42, 0.8, 0.45, 1),
        new Color(0.3, 0.68, 0.93, 1),
        new Color(0.65, 0.5, 0.93, 1),
    };

    private final Font small = Graphics.newFont(14);
    private final Font large = Graphics.newFont(36);

    void menu(Breakout.Choice selected, int best) {
        Graphics.clear(0.07, 0.08, 0.14);
        centred("BREAKOUT", large, 80);
        for (Breakout.Choice choice : Breakout.Choice.values()) {
            centred(choice == selected ? "> " + choice + " <" : choice.name(), small, 170 + 28 * choice.ordinal());
        }
        centred("Best score " + best, small, 270);
        centred("Arrow keys move, Enter chooses", small, 310);
    }

    void game(Game game) {
        Graphics.clear(0.07, 0.08, 0.14);
        Graphics.setColor(0.14, 0.16, 0.26);
        Graphics.rectangle(DrawMode.FILL, 0, 0, Game.WIDTH, Game.TOP);
        for (Brick brick : game.bricks) {
            Color color = ROWS[brick.row % ROWS.length];
            Graphics.setColor(color.red(), color.green(), color.blue());
            box(DrawMode.FILL, brick, 1);
            if (brick.strength > 1) {
                Graphics.setColor(1, 1, 1);
                box(DrawMode.LINE, brick, 2.5);
            }
        }
        Graphics.setColor(1, 1, 1);
        box(DrawMode.FILL, game.paddle, 0);
        Graphics.circle(DrawMode.FILL, game.ball.x, game.ball.y, game.ball.width / 2);
        Graphics.setFont(small);
        Graphics.printf("Score " + game.score, 10, 6, Game.WIDTH - 20, Align.LEFT);
        Graphics.printf("Level " + game.level, 10, 6, Game.WIDTH - 20, Align.CENTER);
        Graphics.printf("Lives " + game.lives, 10, 6, Game.WIDTH - 20, Align.RIGHT);
        if (game.isOver()) {
            centred(game.phase == Game.Phase.WON ? "YOU WIN" : "GAME OVER", large, 190);
            centred("Press Enter", small, 240);
        } else if (game.phase == Game.Phase.SERVING) {
            centred("Press Space to serve", small, 240);
        }
    }

    private static void box(DrawMode mode, Box box, double inset) {
        double width = box.width - 2 * inset;
        double height = box.height - 2 * inset;
        Graphics.rectangle(mode, box.x - width / 2, box.y - height / 2, width, height, 3);
    }

    private static void centred(String text, Font font, double y) {
        Graphics.setColor(1, 1, 1);
        Graphics.setFont(font);
        Graphics.printf(text, 0, y, Game.WIDTH, Align.CENTER);
    }
}
