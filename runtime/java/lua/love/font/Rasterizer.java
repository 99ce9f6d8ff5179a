package lua.love.font;

import lua.Extern;
import lua.love.ImageData;
import lua.love.LoveObject;
import lua.love.filesystem.FileData;

/** Turns the glyphs of a font into pixels. */
@Extern("love.font")
public class Rasterizer extends LoveObject {
    protected Rasterizer() {
    }

    public static native Rasterizer newRasterizer(String path);

    public static native Rasterizer newRasterizer(FileData file);

    public static native Rasterizer newTrueTypeRasterizer(int size);

    public static native Rasterizer newTrueTypeRasterizer(int size, Hinting hinting);

    public static native Rasterizer newTrueTypeRasterizer(int size, Hinting hinting, double dpiScale);

    public static native Rasterizer newTrueTypeRasterizer(String path, int size);

    public static native Rasterizer newTrueTypeRasterizer(String path, int size, Hinting hinting);

    public static native Rasterizer newTrueTypeRasterizer(String path, int size, Hinting hinting, double dpiScale);

    public static native Rasterizer newTrueTypeRasterizer(FileData file, int size);

    public static native Rasterizer newTrueTypeRasterizer(FileData file, int size, Hinting hinting);

    public static native Rasterizer newTrueTypeRasterizer(FileData file, int size, Hinting hinting, double dpiScale);

    public static native Rasterizer newBMFontRasterizer(String bmFontPath, String imagePath);

    public static native Rasterizer newBMFontRasterizer(String bmFontPath, String imagePath, double dpiScale);

    public static native Rasterizer newImageRasterizer(ImageData pixels, String glyphs);

    public static native Rasterizer newImageRasterizer(ImageData pixels, String glyphs, int extraSpacing);

    public static native Rasterizer newImageRasterizer(ImageData pixels, String glyphs, int extraSpacing,
            double dpiScale);

    public native int getHeight();

    public native int getLineHeight();

    public native int getAdvance();

    public native int getAscent();

    public native int getDescent();

    public native int getGlyphCount();

    public native GlyphData getGlyphData(String glyph);

    public native GlyphData getGlyphData(int codePoint);

    public native boolean hasGlyphs(String text);

    public native boolean hasGlyphs(int... codePoints);
}
