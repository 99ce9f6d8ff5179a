package lua.love.font;

import lua.Extern;
import lua.Name;
import lua.love.Point;
import lua.love.Size;
import lua.love.data.Data;
import lua.love.image.PixelFormat;
import lua.love.math.Rectangle;

/** The pixels and the measures of one glyph. */
@Extern("love.font")
public class GlyphData extends Data {
    protected GlyphData() {
    }

    @Name("newGlyphData")
    public GlyphData(Rasterizer rasterizer, String glyph) {
    }

    @Name("newGlyphData")
    public GlyphData(Rasterizer rasterizer, int codePoint) {
    }

    public native int getGlyph();

    public native String getGlyphString();

    public native int getWidth();

    public native int getHeight();

    public native Size getDimensions();

    public native int getAdvance();

    public native Point getBearing();

    public native Rectangle getBoundingBox();

    public native PixelFormat getFormat();

    @Name("clone")
    public native GlyphData copy();
}
