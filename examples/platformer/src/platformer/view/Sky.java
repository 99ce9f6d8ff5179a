package platformer.view;

import lua.love.Color;
import lua.love.DrawMode;
import lua.love.Graphics;
import lua.love.LoveMath;
import lua.love.graphics.Mesh;
import lua.love.math.RandomGenerator;

/** The background. What is further away scrolls more slowly. */
class Sky {
    private static final int HILL_STEP = 20;

    private final int width = Graphics.getWidth();
    private final int height = Graphics.getHeight();
    private final RandomGenerator random = LoveMath.newRandomGenerator();
    private final Mesh gradient = Graphics.newMesh(new double[][] {
        vertex(0, 0, Palette.ZENITH), vertex(width, 0, Palette.ZENITH),
        vertex(width, height, Palette.HORIZON), vertex(0, height, Palette.HORIZON),
    });

    void draw(double cameraX, double time) {
        Graphics.setColor(Palette.WHITE);
        Graphics.draw(gradient);
        // The same seed puts the stars in the same places in every frame.
        random.setSeed(7);
        for (int i = 0; i < 90; i++) {
            Color light = Palette.faded(Palette.WHITE, 0.5 + 0.35 * Math.sin(2 * time + i));
            double radius = 0.5 + random.random();
            Shapes.oval(light, width * random.random(), 0.6 * height * random.random(), radius, radius);
        }
        drawMoon(width - 150 - cameraX * 0.03, 105);
        drawHills(Palette.FAR_HILLS, cameraX * 0.15, 230, false);
        drawHills(Palette.NEAR_HILLS, cameraX * 0.4 + 5000, 320, true);
    }

    private static void drawMoon(double x, double y) {
        Shapes.glow(Palette.MOON, 0.55, x, y, 190);
        Shapes.oval(Palette.MOON, x, y, 46, 46);
        Shapes.oval(Palette.CRATER, x - 16, y - 12, 10, 10);
        Shapes.oval(Palette.CRATER, x + 17, y + 8, 7, 7);
        Shapes.oval(Palette.CRATER, x - 4, y + 25, 5, 5);
    }

    private void drawHills(Color color, double scroll, double top, boolean hasPines) {
        for (int i = (int) (scroll / HILL_STEP) - 1; i * HILL_STEP < scroll + width + HILL_STEP; i++) {
            double x = i * HILL_STEP - scroll;
            double y = top + 110 * LoveMath.noise(i * 0.035, 0.5);
            double nextY = top + 110 * LoveMath.noise((i + 1) * 0.035, 0.5);
            Graphics.setColor(color);
            Graphics.polygon(DrawMode.FILL, x, y, x + HILL_STEP, nextY, x + HILL_STEP, height, x, height);
            double pine = hasPines ? 70 * LoveMath.noise(i * 0.7, 9.5) : 0;
            for (int tier = 0; pine > 35 && tier < 3; tier++) {
                double base = y + 4 - tier * pine / 4;
                double reach = pine / 4 - tier * 2.5;
                Shapes.triangle(color, x - reach, base, x + reach, base, x, base - pine / 2);
            }
        }
    }

    private static double[] vertex(double x, double y, Color color) {
        return new double[] {x, y, 0, 0, color.red(), color.green(), color.blue(), 1};
    }
}
