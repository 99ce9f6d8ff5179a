package platformer.view;

import lua.love.BlendMode;
import lua.love.Color;
import lua.love.DrawMode;
import lua.love.Graphics;
import lua.love.Image;
import lua.love.ImageData;

/** What all the pictures are made of, so that the game needs no image files. */
class Shapes {
    private static final int SPOT_RADIUS = 32;

    /** A white spot that fades towards its rim. */
    static final Image SPOT = newSpot();

    static void box(Color color, double x, double y, double width, double height, double cornerRadius) {
        Graphics.setColor(color);
        Graphics.rectangle(DrawMode.FILL, x, y, width, height, cornerRadius);
    }

    static void oval(Color color, double x, double y, double radiusX, double radiusY) {
        Graphics.setColor(color);
        Graphics.ellipse(DrawMode.FILL, x, y, radiusX, radiusY, 32);
    }

    static void triangle(Color color, double x1, double y1, double x2, double y2, double x3, double y3) {
        Graphics.setColor(color);
        Graphics.polygon(DrawMode.FILL, x1, y1, x2, y2, x3, y3);
    }

    static void star(Color color, double x, double y, double radius, double angle) {
        double[] outline = new double[20];
        for (int corner = 0; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? radius / 2 : radius;
            outline[2 * corner] = x + reach * Math.sin(angle + corner * Math.PI / 5);
            outline[2 * corner + 1] = y + reach * Math.cos(angle + corner * Math.PI / 5);
        }
        for (int i = 0; i < 20; i += 2) {
            triangle(color, x, y, outline[i], outline[i + 1], outline[(i + 2) % 20], outline[(i + 3) % 20]);
        }
    }

    static void glow(Color color, double strength, double x, double y, double radius) {
        Graphics.setColor(Palette.faded(color, strength));
        Graphics.setBlendMode(BlendMode.ADD);
        Graphics.draw(SPOT, x, y, 0, radius / SPOT_RADIUS, radius / SPOT_RADIUS, SPOT_RADIUS, SPOT_RADIUS);
        Graphics.setBlendMode(BlendMode.ALPHA);
    }

    private static Image newSpot() {
        ImageData pixels = new ImageData(2 * SPOT_RADIUS, 2 * SPOT_RADIUS);
        pixels.mapPixel((x, y, red, green, blue, alpha) -> {
            double nearness = Math.max(0, 1 - Math.hypot(x + 0.5 - SPOT_RADIUS, y + 0.5 - SPOT_RADIUS) / SPOT_RADIUS);
            return new Color(1, 1, 1, nearness * nearness);
        });
        return Graphics.newImage(pixels);
    }
}
