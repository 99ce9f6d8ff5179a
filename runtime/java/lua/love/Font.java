package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.love.graphics.ColoredText;
import lua.love.graphics.Filtering;

/** A typeface at one size. */
@Extern
public class Font extends LoveObject {
    /** The width is that of the longest line. */
    @MultiReturn
    public record Wrap(double width, String[] lines) {
    }

    protected Font() {
    }

    public native int getWidth(String text);

    public native int getHeight();

    public native int getAscent();

    public native int getDescent();

    public native double getBaseline();

    public native double getDPIScale();

    public native double getLineHeight();

    public native void setLineHeight(double factor);

    public native Wrap getWrap(String text, double width);

    public native Wrap getWrap(ColoredText text, double width);

    public native double getKerning(String left, String right);

    public native double getKerning(int leftCodePoint, int rightCodePoint);

    public native boolean hasGlyphs(String text);

    public native boolean hasGlyphs(int... codePoints);

    public native void setFallbacks(Font... fonts);

    public native Filtering getFilter();

    public native void setFilter(Filter shrunk, Filter enlarged);

    public native void setFilter(Filter shrunk, Filter enlarged, double anisotropy);
}
