package lua.love;

import lua.Extern;
import lua.Name;

/** Pixels in main memory. */
@Extern("love.image")
public final class ImageData extends LoveObject {
    @Name("newImageData")
    public ImageData(int width, int height) {
    }

    @Name("newImageData")
    public ImageData(String path) {
    }

    public native int getWidth();

    public native int getHeight();

    public native Color getPixel(int x, int y);

    public native void setPixel(int x, int y, double red, double green, double blue, double alpha);

    /** Writes a {@code "png"} or {@code "tga"} file to the save folder. */
    public native void encode(String format, String path);
}
