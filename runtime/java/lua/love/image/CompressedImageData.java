package lua.love.image;

import lua.Extern;
import lua.Name;
import lua.love.Size;
import lua.love.data.Data;
import lua.love.filesystem.FileData;

/** Pixels in a format that the graphics card reads without unpacking it. Mipmaps are counted from 1. */
@Extern("love.image")
public class CompressedImageData extends Data {
    protected CompressedImageData() {
    }

    @Name("newCompressedData")
    public CompressedImageData(String path) {
    }

    @Name("newCompressedData")
    public CompressedImageData(FileData file) {
    }

    public static native boolean isCompressed(String path);

    public static native boolean isCompressed(FileData file);

    public native int getWidth();

    public native int getWidth(int mipmap);

    public native int getHeight();

    public native int getHeight(int mipmap);

    public native Size getDimensions();

    public native Size getDimensions(int mipmap);

    public native int getMipmapCount();

    public native PixelFormat getFormat();

    @Name("clone")
    public native CompressedImageData copy();
}
