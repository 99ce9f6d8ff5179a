package platformer.view;

import lua.love.Color;

/** The colours of the night. */
class Palette {
    static final Color ZENITH = rgb(0x120f33);
    static final Color HORIZON = rgb(0x8a4f8f);
    static final Color FAR_HILLS = rgb(0x4a3575);
    static final Color NEAR_HILLS = rgb(0x2f2a5e);
    static final Color MOON = rgb(0xfdf3d4);
    static final Color CRATER = rgb(0xe9dab8);
    static final Color SOIL = rgb(0x1b1a38);
    static final Color STONE = rgb(0x26254b);
    static final Color MOSS = rgb(0x3fc1a0);
    static final Color DARK_MOSS = rgb(0x237f7c);
    static final Color WOOD = rgb(0xc98d58);
    static final Color DARK_WOOD = rgb(0x82533a);
    static final Color GOLD = rgb(0xffd65c);
    static final Color RED = rgb(0xf2607d);
    static final Color BEAN = rgb(0xa4e86a);
    static final Color GLASS = rgb(0x7fd4f5);
    static final Color WHITE = rgb(0xffffff);

    static Color faded(Color color, double alpha) {
        return new Color(color.red(), color.green(), color.blue(), alpha);
    }

    private static Color rgb(int hex) {
        return new Color((hex >> 16) / 255.0, (hex >> 8 & 0xff) / 255.0, (hex & 0xff) / 255.0, 1);
    }
}
