package lua.love;

import java.util.function.Consumer;
import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;
import lua.TableVarargs;
import lua.love.data.Data;
import lua.love.filesystem.FileData;
import lua.love.font.Hinting;
import lua.love.font.Rasterizer;
import lua.love.graphics.ArcType;
import lua.love.graphics.BlendAlphaMode;
import lua.love.graphics.ColoredText;
import lua.love.graphics.CompareMode;
import lua.love.graphics.CullMode;
import lua.love.graphics.Filtering;
import lua.love.graphics.LineJoin;
import lua.love.graphics.LineStyle;
import lua.love.graphics.Mesh;
import lua.love.graphics.MipmapFilter;
import lua.love.graphics.MipmapFiltering;
import lua.love.graphics.ParticleSystem;
import lua.love.graphics.RenderTargets;
import lua.love.graphics.StackType;
import lua.love.graphics.StencilAction;
import lua.love.graphics.Text;
import lua.love.graphics.TextureType;
import lua.love.graphics.Usage;
import lua.love.graphics.VertexAttribute;
import lua.love.graphics.VertexWinding;
import lua.love.image.CompressedImageData;
import lua.love.image.PixelFormat;
import lua.love.math.Rectangle;
import lua.love.math.Transform;
import lua.love.thread.Channel;
import lua.love.video.Video;
import lua.love.video.VideoStream;

/** Drawing. Colours are from 0 to 1, and angles are in radians. Coordinates are x and y in turn. */
@Extern("love.graphics")
public class Graphics {
    @MultiReturn
    public record Blending(BlendMode mode, BlendAlphaMode alphaMode) {
    }

    @MultiReturn
    public record ColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
    }

    @MultiReturn
    public record DepthMode(CompareMode comparison, boolean writes) {
    }

    @MultiReturn
    public record StencilTest(CompareMode comparison, int value) {
    }

    @MultiReturn
    public record RendererInfo(String name, String version, String vendor, String device) {
    }

    /** The message is null for a valid shader. */
    @MultiReturn
    public record Validation(boolean isValid, String message) {
    }

    /** The calls and switches are those of this frame so far. Memory is in bytes. */
    @Plain
    public static class Stats {
        @Name("drawcalls") public int drawCalls;
        @Name("drawcallsbatched") public int drawCallsBatched;
        @Name("canvasswitches") public int canvasSwitches;
        @Name("shaderswitches") public int shaderSwitches;
        public int images;
        public int canvases;
        public int fonts;
        @Name("texturememory") public long textureMemory;
    }

    @Plain
    public static class Features {
        @Name("clampzero") public boolean clampZero;
        public boolean lighten;
        @Name("multicanvasformats") public boolean multiCanvasFormats;
        public boolean glsl3;
        public boolean instancing;
        @Name("fullnpot") public boolean fullNpot;
        @Name("pixelshaderhighp") public boolean pixelShaderHighp;
        @Name("shaderderivatives") public boolean shaderDerivatives;
    }

    @Plain
    public static class Limits {
        @Name("pointsize") public double pointSize;
        @Name("texturesize") public int textureSize;
        @Name("texturelayers") public int textureLayers;
        @Name("volumetexturesize") public int volumeTextureSize;
        @Name("cubetexturesize") public int cubeTextureSize;
        @Name("multicanvas") public int multiCanvas;
        @Name("canvasmsaa") public int canvasMsaa;
        public double anisotropy;
    }

    protected Graphics() {
    }

    public static native void clear();

    public static native void clear(double red, double green, double blue);

    public static native void clear(double red, double green, double blue, double alpha);

    public static native void clear(double red, double green, double blue, double alpha, boolean stencil,
            boolean depth);

    public static native void clear(double red, double green, double blue, double alpha, int stencil, double depth);

    public static native void clear(boolean color, boolean stencil, boolean depth);

    public static native void discard();

    public static native void discard(boolean color, boolean stencil);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height,
            double cornerRadius);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height, double radiusX,
            double radiusY);

    public static native void rectangle(DrawMode mode, double x, double y, double width, double height, double radiusX,
            double radiusY, int segments);

    public static native void circle(DrawMode mode, double x, double y, double radius);

    public static native void circle(DrawMode mode, double x, double y, double radius, int segments);

    public static native void ellipse(DrawMode mode, double x, double y, double radiusX, double radiusY);

    public static native void ellipse(DrawMode mode, double x, double y, double radiusX, double radiusY, int segments);

    public static native void arc(DrawMode mode, double x, double y, double radius, double fromAngle, double toAngle);

    public static native void arc(DrawMode mode, double x, double y, double radius, double fromAngle, double toAngle,
            int segments);

    public static native void arc(DrawMode mode, ArcType type, double x, double y, double radius, double fromAngle,
            double toAngle);

    public static native void arc(DrawMode mode, ArcType type, double x, double y, double radius, double fromAngle,
            double toAngle, int segments);

    public static native void line(double x1, double y1, double x2, double y2);

    @TableVarargs
    public static native void line(double... coordinates);

    @TableVarargs
    public static native void polygon(DrawMode mode, double... coordinates);

    @TableVarargs
    public static native void points(double... coordinates);

    /** Each point is x, y, red, green, blue and alpha. */
    public static native void points(double[][] points);

    public static native void print(String text, double x, double y);

    public static native void print(String text, double x, double y, double angle);

    public static native void print(String text, double x, double y, double angle, double scaleX, double scaleY);

    public static native void print(String text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public static native void print(String text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public static native void print(String text, Font font, double x, double y);

    public static native void print(String text, Transform transform);

    public static native void print(ColoredText text, double x, double y);

    public static native void print(ColoredText text, double x, double y, double angle);

    public static native void print(ColoredText text, double x, double y, double angle, double scaleX, double scaleY);

    public static native void print(ColoredText text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public static native void print(ColoredText text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public static native void print(ColoredText text, Font font, double x, double y);

    public static native void print(ColoredText text, Transform transform);

    /** Wraps the text to a width. It takes no format. */
    public static native void printf(String text, double x, double y, double width);

    public static native void printf(String text, double x, double y, double width, Align align);

    public static native void printf(String text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY);

    public static native void printf(String text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY, double originX, double originY);

    public static native void printf(String text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void printf(String text, Font font, double x, double y, double width, Align align);

    public static native void printf(String text, Transform transform, double width, Align align);

    public static native void printf(ColoredText text, double x, double y, double width);

    public static native void printf(ColoredText text, double x, double y, double width, Align align);

    public static native void printf(ColoredText text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY);

    public static native void printf(ColoredText text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY, double originX, double originY);

    public static native void printf(ColoredText text, double x, double y, double width, Align align, double angle,
            double scaleX, double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void printf(ColoredText text, Font font, double x, double y, double width, Align align);

    public static native void printf(ColoredText text, Transform transform, double width, Align align);

    public static native void draw(Drawable drawable);

    public static native void draw(Drawable drawable, double x, double y);

    public static native void draw(Drawable drawable, double x, double y, double angle);

    public static native void draw(Drawable drawable, double x, double y, double angle, double scaleX, double scaleY);

    public static native void draw(Drawable drawable, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public static native void draw(Drawable drawable, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public static native void draw(Drawable drawable, Transform transform);

    public static native void draw(Texture texture, Quad quad, double x, double y);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public static native void draw(Texture texture, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void draw(Texture texture, Quad quad, Transform transform);

    /** Layers are counted from 1. */
    public static native void drawLayer(Texture texture, int layer, double x, double y);

    public static native void drawLayer(Texture texture, int layer, double x, double y, double angle);

    public static native void drawLayer(Texture texture, int layer, double x, double y, double angle, double scaleX,
            double scaleY);

    public static native void drawLayer(Texture texture, int layer, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public static native void drawLayer(Texture texture, int layer, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void drawLayer(Texture texture, int layer, Transform transform);

    public static native void drawLayer(Texture texture, int layer, Quad quad, double x, double y);

    public static native void drawLayer(Texture texture, int layer, Quad quad, double x, double y, double angle);

    public static native void drawLayer(Texture texture, int layer, Quad quad, double x, double y, double angle,
            double scaleX, double scaleY);

    public static native void drawLayer(Texture texture, int layer, Quad quad, double x, double y, double angle,
            double scaleX, double scaleY, double originX, double originY);

    public static native void drawLayer(Texture texture, int layer, Quad quad, double x, double y, double angle,
            double scaleX, double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void drawLayer(Texture texture, int layer, Quad quad, Transform transform);

    public static native void drawInstanced(Mesh mesh, int count);

    public static native void drawInstanced(Mesh mesh, int count, double x, double y);

    public static native void drawInstanced(Mesh mesh, int count, double x, double y, double angle);

    public static native void drawInstanced(Mesh mesh, int count, double x, double y, double angle, double scaleX,
            double scaleY);

    public static native void drawInstanced(Mesh mesh, int count, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public static native void drawInstanced(Mesh mesh, int count, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public static native void drawInstanced(Mesh mesh, int count, Transform transform);

    public static native void stencil(Runnable drawing);

    public static native void stencil(Runnable drawing, StencilAction action, int value);

    public static native void stencil(Runnable drawing, StencilAction action, int value, boolean keepsValues);

    public static native void flushBatch();

    public static native void present();

    public static native Image newImage(String path);

    public static native Image newImage(String path, Image.Settings settings);

    public static native Image newImage(ImageData pixels);

    public static native Image newImage(ImageData pixels, Image.Settings settings);

    public static native Image newImage(FileData file);

    public static native Image newImage(FileData file, Image.Settings settings);

    public static native Image newImage(CompressedImageData pixels);

    public static native Image newImage(CompressedImageData pixels, Image.Settings settings);

    public static native Image newArrayImage(String[] paths);

    public static native Image newArrayImage(String[] paths, Image.Settings settings);

    public static native Image newArrayImage(ImageData[] layers);

    public static native Image newArrayImage(ImageData[] layers, Image.Settings settings);

    public static native Image newVolumeImage(String[] paths);

    public static native Image newVolumeImage(String[] paths, Image.Settings settings);

    public static native Image newVolumeImage(ImageData[] layers);

    public static native Image newVolumeImage(ImageData[] layers, Image.Settings settings);

    public static native Image newCubeImage(String path);

    public static native Image newCubeImage(String path, Image.Settings settings);

    public static native Image newCubeImage(String[] facePaths);

    public static native Image newCubeImage(String[] facePaths, Image.Settings settings);

    public static native Image newCubeImage(ImageData[] faces);

    public static native Image newCubeImage(ImageData[] faces, Image.Settings settings);

    public static native Canvas newCanvas();

    public static native Canvas newCanvas(int width, int height);

    public static native Canvas newCanvas(int width, int height, Canvas.Settings settings);

    public static native Canvas newCanvas(int width, int height, int layers);

    public static native Canvas newCanvas(int width, int height, int layers, Canvas.Settings settings);

    public static native Quad newQuad(double x, double y, double width, double height, Texture texture);

    public static native Quad newQuad(double x, double y, double width, double height, double textureWidth,
            double textureHeight);

    public static native Font newFont(int size);

    public static native Font newFont(int size, Hinting hinting);

    public static native Font newFont(int size, Hinting hinting, double dpiScale);

    public static native Font newFont(String path);

    public static native Font newFont(String path, int size);

    public static native Font newFont(String path, int size, Hinting hinting);

    public static native Font newFont(String path, int size, Hinting hinting, double dpiScale);

    public static native Font newFont(FileData file, int size);

    public static native Font newFont(FileData file, int size, Hinting hinting);

    public static native Font newFont(FileData file, int size, Hinting hinting, double dpiScale);

    public static native Font newFont(String bmFontPath, String imagePath);

    public static native Font newFont(Rasterizer rasterizer);

    public static native Font newImageFont(String path, String glyphs);

    public static native Font newImageFont(String path, String glyphs, int extraSpacing);

    public static native Font newImageFont(ImageData pixels, String glyphs);

    public static native Font newImageFont(ImageData pixels, String glyphs, int extraSpacing);

    public static native Font setNewFont(int size);

    public static native Font setNewFont(String path, int size);

    public static native Text newText(Font font);

    public static native Text newText(Font font, String text);

    public static native Text newText(Font font, ColoredText text);

    public static native SpriteBatch newSpriteBatch(Texture texture);

    public static native SpriteBatch newSpriteBatch(Texture texture, int capacity);

    public static native SpriteBatch newSpriteBatch(Texture texture, int capacity, Usage usage);

    public static native ParticleSystem newParticleSystem(Texture texture);

    public static native ParticleSystem newParticleSystem(Texture texture, int capacity);

    /** Each vertex is x and y, and then optionally u, v, red, green, blue and alpha. */
    public static native Mesh newMesh(double[][] vertices);

    public static native Mesh newMesh(double[][] vertices, Mesh.Mode mode);

    public static native Mesh newMesh(double[][] vertices, Mesh.Mode mode, Usage usage);

    public static native Mesh newMesh(int vertexCount);

    public static native Mesh newMesh(int vertexCount, Mesh.Mode mode);

    public static native Mesh newMesh(int vertexCount, Mesh.Mode mode, Usage usage);

    public static native Mesh newMesh(VertexAttribute[] format, double[][] vertices);

    public static native Mesh newMesh(VertexAttribute[] format, double[][] vertices, Mesh.Mode mode);

    public static native Mesh newMesh(VertexAttribute[] format, double[][] vertices, Mesh.Mode mode, Usage usage);

    public static native Mesh newMesh(VertexAttribute[] format, int vertexCount);

    public static native Mesh newMesh(VertexAttribute[] format, int vertexCount, Mesh.Mode mode);

    public static native Mesh newMesh(VertexAttribute[] format, int vertexCount, Mesh.Mode mode, Usage usage);

    public static native Mesh newMesh(VertexAttribute[] format, Data vertices, Mesh.Mode mode, Usage usage);

    public static native Shader newShader(String codeOrPath);

    public static native Shader newShader(String pixelCodeOrPath, String vertexCodeOrPath);

    public static native Validation validateShader(boolean forOpenGlEs, String codeOrPath);

    public static native Validation validateShader(boolean forOpenGlEs, String pixelCodeOrPath,
            String vertexCodeOrPath);

    public static native Video newVideo(String path);

    public static native Video newVideo(String path, Video.Settings settings);

    public static native Video newVideo(VideoStream stream);

    public static native Video newVideo(VideoStream stream, Video.Settings settings);

    public static native Color getColor();

    public static native void setColor(double red, double green, double blue);

    public static native void setColor(double red, double green, double blue, double alpha);

    public static void setColor(Color color) {
        setColor(color.red(), color.green(), color.blue(), color.alpha());
    }

    public static native Color getBackgroundColor();

    public static native void setBackgroundColor(double red, double green, double blue);

    public static native void setBackgroundColor(double red, double green, double blue, double alpha);

    public static void setBackgroundColor(Color color) {
        setBackgroundColor(color.red(), color.green(), color.blue(), color.alpha());
    }

    public static native Font getFont();

    public static native void setFont(Font font);

    public static native double getLineWidth();

    public static native void setLineWidth(double width);

    public static native LineJoin getLineJoin();

    public static native void setLineJoin(LineJoin join);

    public static native LineStyle getLineStyle();

    public static native void setLineStyle(LineStyle style);

    public static native double getPointSize();

    public static native void setPointSize(double size);

    public static native boolean isWireframe();

    public static native void setWireframe(boolean wireframe);

    public static native CullMode getMeshCullMode();

    public static native void setMeshCullMode(CullMode mode);

    public static native VertexWinding getFrontFaceWinding();

    public static native void setFrontFaceWinding(VertexWinding winding);

    public static native Blending getBlendMode();

    /** Takes colours as premultiplied in the modes for which LÖVE demands it. */
    public static void setBlendMode(BlendMode mode) {
        boolean isPremultiplied = mode == BlendMode.MULTIPLY || mode == BlendMode.LIGHTEN || mode == BlendMode.DARKEN;
        setBlendMode(mode, isPremultiplied ? BlendAlphaMode.PREMULTIPLIED : BlendAlphaMode.ALPHA_MULTIPLY);
    }

    public static native void setBlendMode(BlendMode mode, BlendAlphaMode alphaMode);

    public static native Filtering getDefaultFilter();

    public static native void setDefaultFilter(Filter shrunk, Filter enlarged);

    public static native void setDefaultFilter(Filter shrunk, Filter enlarged, double anisotropy);

    public static native MipmapFiltering getDefaultMipmapFilter();

    public static native void setDefaultMipmapFilter(MipmapFilter filter);

    public static native void setDefaultMipmapFilter(MipmapFilter filter, double sharpness);

    public static native ColorMask getColorMask();

    public static native void setColorMask();

    public static native void setColorMask(boolean red, boolean green, boolean blue, boolean alpha);

    public static native DepthMode getDepthMode();

    public static native void setDepthMode();

    public static native void setDepthMode(CompareMode comparison, boolean writes);

    public static native StencilTest getStencilTest();

    public static native void setStencilTest();

    public static native void setStencilTest(CompareMode comparison, int value);

    /**
     * Null while drawing goes to the screen. It is for a single flat canvas: {@code push(StackType.ALL)} saves any
     * other targets.
     */
    public static native Canvas getCanvas();

    /** With no canvas, drawing goes to the screen again. */
    public static native void setCanvas();

    public static native void setCanvas(Canvas canvas);

    @Name("setCanvas")
    public static native void setRenderTargets(RenderTargets targets);

    /** Null for the default one. */
    public static native Shader getShader();

    public static native void setShader();

    public static native void setShader(Shader shader);

    /** Null if drawing is not clipped. */
    public static Rectangle getScissor() {
        double[] box = scissor();
        return box.length == 0 ? null : new Rectangle(box[0], box[1], box[2], box[3]);
    }

    @Name("getScissor")
    @MultiReturn
    private static native double[] scissor();

    public static native void setScissor();

    public static native void setScissor(double x, double y, double width, double height);

    public static native void intersectScissor(double x, double y, double width, double height);

    public static native void reset();

    public static native void push();

    public static native void push(StackType saved);

    public static native void pop();

    public static native int getStackDepth();

    public static native void origin();

    public static native void translate(double x, double y);

    public static native void rotate(double angle);

    public static native void scale(double x);

    public static native void scale(double x, double y);

    public static native void shear(double x, double y);

    public static native void applyTransform(Transform transform);

    public static native void replaceTransform(Transform transform);

    public static native Point transformPoint(double x, double y);

    public static native Point inverseTransformPoint(double x, double y);

    public static native int getWidth();

    public static native int getHeight();

    public static native Size getDimensions();

    public static native int getPixelWidth();

    public static native int getPixelHeight();

    public static native Size getPixelDimensions();

    public static native double getDPIScale();

    public static native boolean isActive();

    public static native boolean isCreated();

    public static native boolean isGammaCorrect();

    public static native RendererInfo getRendererInfo();

    public static native Stats getStats();

    public static native Features getSupported();

    public static native Limits getSystemLimits();

    public static native LuaTable<TextureType, Boolean> getTextureTypes();

    public static native LuaTable<PixelFormat, Boolean> getImageFormats();

    public static native LuaTable<PixelFormat, Boolean> getCanvasFormats();

    public static native LuaTable<PixelFormat, Boolean> getCanvasFormats(boolean readable);

    /** Takes effect once the frame is finished. */
    public static native void captureScreenshot(String path);

    public static native void captureScreenshot(Consumer<ImageData> receiver);

    public static native void captureScreenshot(Channel receiver);
}
