package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.data.Data;
import lua.love.filesystem.FileData;
import lua.love.image.ImageFormat;
import lua.love.image.PixelFormat;

/** Pixels in main memory, counted from 0. */
@Extern("love.image")
public class ImageData extends Data {
    @FunctionalInterface
    public interface PixelMapper {
        Color map(int x, int y, double red, double green, double blue, double alpha);
    }

    protected ImageData() {
    }

    @Name("newImageData")
    public ImageData(int width, int height) {
    }

    @Name("newImageData")
    public ImageData(int width, int height, PixelFormat format) {
    }

    @Name("newImageData")
    public ImageData(int width, int height, PixelFormat format, Data bytes) {
    }

    @Name("newImageData")
    public ImageData(String path) {
    }

    @Name("newImageData")
    public ImageData(FileData file) {
    }

    /** Cuts a picture into the six faces for {@link Graphics#newCubeImage}. */
    @MultiReturn
    public static native ImageData[] newCubeFaces(ImageData unfoldedCube);

    public native int getWidth();

    public native int getHeight();

    public native Size getDimensions();

    public native PixelFormat getFormat();

    public native Color getPixel(int x, int y);

    public native void setPixel(int x, int y, double red, double green, double blue, double alpha);

    public native void mapPixel(PixelMapper mapper);

    public native void mapPixel(PixelMapper mapper, int x, int y, int width, int height);

    public native void paste(ImageData source, int x, int y);

    public native void paste(ImageData source, int x, int y, int sourceX, int sourceY, int width, int height);

    /** Writes a {@code "png"} or {@code "tga"} file to the save folder. */
    public native void encode(String format, String path);

    public native FileData encode(ImageFormat format);

    public native FileData encode(ImageFormat format, String path);

    @Name("clone")
    public native ImageData copy();
}
