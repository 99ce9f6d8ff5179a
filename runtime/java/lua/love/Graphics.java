package lua.love;

import java.util.function.Consumer;
import lua.Extern;

/** Drawing. Colours are from 0 to 1, and angles are in radians. */
@Extern("love.graphics")
public final class Graphics {
    private Graphics() {
    }

    public static native void clear();

    public static native void clear(double red, double green, double blue);

    public static native void clear(double red, double green, double blue, double alpha);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height,
            double cornerRadius);

    public static native void circle(DrawMode mode, double x, double y, double radius);

    public static native void ellipse(DrawMode mode, double x, double y, double radiusX, double radiusY);

    public static native void arc(DrawMode mode, double x, double y, double radius, double fromAngle, double toAngle);

    public static native void line(double x1, double y1, double x2, double y2);

    public static native void line(double... coordinates);

    public static native void polygon(DrawMode mode, double... coordinates);

    public static native void points(double... coordinates);

    public static native void print(String text, double x, double y);

    public static native void print(String text, double x, double y, double angle, double scaleX, double scaleY);

    /** Wraps the text to a width. It takes no format. */
    public static native void printf(String text, double x, double y, double width);

    public static native void printf(String text, double x, double y, double width, Align align);

    public static native void draw(Drawable drawable, double x, double y);

    public static native void draw(Drawable drawable, double x, double y, double angle);

    public static native void draw(Drawable drawable, double x, double y, double angle, double scaleX, double scaleY);

    public static native void draw(Drawable drawable, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public static native void draw(Texture texture, Quad quad, double x, double y);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public static native Image newImage(String path);

    public static native Image newImage(ImageData pixels);

    public static native Canvas newCanvas();

    public static native Canvas newCanvas(int width, int height);

    public static native Quad newQuad(double x, double y, double width, double height, Texture texture);

    public static native Font newFont(int size);

    public static native Font newFont(String path, int size);

    public static native SpriteBatch newSpriteBatch(Texture texture);

    public static native SpriteBatch newSpriteBatch(Texture texture, int capacity);

    public static native Shader newShader(String codeOrPath);

    public static native Color getColor();

    public static native void setColor(double red, double green, double blue);

    public static native void setColor(double red, double green, double blue, double alpha);

    public static native Color getBackgroundColor();

    public static native void setBackgroundColor(double red, double green, double blue);

    public static native Font getFont();

    public static native void setFont(Font font);

    public static native double getLineWidth();

    public static native void setLineWidth(double width);

    public static native void setPointSize(double size);

    public static native void setBlendMode(BlendMode mode);

    public static native void setDefaultFilter(Filter shrunk, Filter enlarged);

    /** With no canvas, drawing goes to the screen again. */
    public static native void setCanvas();

    public static native void setCanvas(Canvas canvas);

    public static native void setShader();

    public static native void setShader(Shader shader);

    public static native void setScissor();

    public static native void setScissor(double x, double y, double width, double height);

    public static native void push();

    public static native void pop();

    public static native void origin();

    public static native void translate(double x, double y);

    public static native void rotate(double angle);

    public static native void scale(double x);

    public static native void scale(double x, double y);

    public static native void shear(double x, double y);

    public static native Point transformPoint(double x, double y);

    public static native Point inverseTransformPoint(double x, double y);

    public static native int getWidth();

    public static native int getHeight();

    public static native Size getDimensions();

    /** Takes effect once the frame is finished. */
    public static native void captureScreenshot(String path);

    public static native void captureScreenshot(Consumer<ImageData> receiver);
}
