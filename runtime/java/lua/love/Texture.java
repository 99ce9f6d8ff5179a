package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.love.graphics.CompareMode;
import lua.love.graphics.Filtering;
import lua.love.graphics.MipmapFilter;
import lua.love.graphics.MipmapFiltering;
import lua.love.graphics.TextureType;
import lua.love.graphics.WrapMode;
import lua.love.image.PixelFormat;

/** A picture on the graphics card. Mipmaps are counted from 1. */
@Extern
public class Texture extends Drawable {
    @MultiReturn
    public record Wrapping(WrapMode horizontal, WrapMode vertical, WrapMode depth) {
    }

    protected Texture() {
    }

    public native int getWidth();

    public native int getWidth(int mipmap);

    public native int getHeight();

    public native int getHeight(int mipmap);

    public native Size getDimensions();

    public native Size getDimensions(int mipmap);

    public native int getPixelWidth();

    public native int getPixelHeight();

    public native Size getPixelDimensions();

    public native double getDPIScale();

    public native int getDepth();

    public native int getLayerCount();

    public native int getMipmapCount();

    public native TextureType getTextureType();

    public native PixelFormat getFormat();

    public native boolean isReadable();

    public native Filtering getFilter();

    public native void setFilter(Filter shrunk, Filter enlarged);

    public native void setFilter(Filter shrunk, Filter enlarged, double anisotropy);

    public native MipmapFiltering getMipmapFilter();

    public native void setMipmapFilter(MipmapFilter filter);

    public native void setMipmapFilter(MipmapFilter filter, double sharpness);

    public native Wrapping getWrap();

    public native void setWrap(WrapMode horizontal, WrapMode vertical);

    public native void setWrap(WrapMode horizontal, WrapMode vertical, WrapMode depth);

    /** Null if depths are not compared. */
    public native CompareMode getDepthSampleMode();

    public native void setDepthSampleMode();

    public native void setDepthSampleMode(CompareMode comparison);
}
