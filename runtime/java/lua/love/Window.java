package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;
import lua.love.math.Rectangle;

/** The game's window. Displays are counted from 1. */
@Extern("love.window")
public class Window {
    public enum FullscreenType {
        @Name("desktop") DESKTOP,
        @Name("exclusive") EXCLUSIVE
    }

    public enum MessageType {
        @Name("info") INFO,
        @Name("warning") WARNING,
        @Name("error") ERROR
    }

    public enum Orientation {
        @Name("unknown") UNKNOWN,
        @Name("landscape") LANDSCAPE,
        @Name("landscapeflipped") LANDSCAPE_FLIPPED,
        @Name("portrait") PORTRAIT,
        @Name("portraitflipped") PORTRAIT_FLIPPED
    }

    /** A field that is never set keeps LÖVE's default. */
    @Plain
    public static class Settings {
        public boolean fullscreen;
        @Name("fullscreentype") public FullscreenType fullscreenType;
        public boolean resizable;
        public boolean borderless;
        public boolean centered;
        public boolean highdpi;
        @Name("usedpiscale") public boolean useDpiScale;
        public boolean stencil;
        public int depth;
        public int vsync;
        public int msaa;
        @Name("minwidth") public int minWidth;
        @Name("minheight") public int minHeight;
        public int display;
        public int x;
        public int y;
        @Name("refreshrate") public double refreshRate;
    }

    @Plain
    public record Resolution(int width, int height) {
    }

    @MultiReturn
    public record Mode(int width, int height, Settings settings) {
    }

    @MultiReturn
    public record Position(int x, int y, int display) {
    }

    @MultiReturn
    private record Fullscreen(boolean isOn, FullscreenType type) {
    }

    protected Window() {
    }

    public static native Mode getMode();

    public static native boolean setMode(int width, int height);

    public static native boolean setMode(int width, int height, Settings settings);

    /** Unlike {@link #setMode}, it leaves the settings that are not given as they are. */
    public static native boolean updateMode(int width, int height);

    public static native boolean updateMode(int width, int height, Settings settings);

    public static native boolean updateMode(Settings settings);

    public static native String getTitle();

    public static native void setTitle(String title);

    public static native int getVSync();

    public static native void setVSync(int interval);

    public static native boolean isDisplaySleepEnabled();

    public static native void setDisplaySleepEnabled(boolean enabled);

    public static native ImageData getIcon();

    public static native boolean setIcon(ImageData icon);

    public static native boolean getFullscreen();

    public static FullscreenType getFullscreenType() {
        return fullscreen().type();
    }

    @Name("getFullscreen")
    private static native Fullscreen fullscreen();

    public static native boolean setFullscreen(boolean fullscreen);

    public static native boolean setFullscreen(boolean fullscreen, FullscreenType type);

    public static native Resolution[] getFullscreenModes();

    public static native Resolution[] getFullscreenModes(int display);

    public static native Position getPosition();

    public static native void setPosition(int x, int y);

    public static native void setPosition(int x, int y, int display);

    public static native Size getDesktopDimensions();

    public static native Size getDesktopDimensions(int display);

    public static native int getDisplayCount();

    public static native String getDisplayName(int display);

    public static native Orientation getDisplayOrientation();

    public static native Orientation getDisplayOrientation(int display);

    public static native Rectangle getSafeArea();

    public static native double getDPIScale();

    public static native double getNativeDPIScale();

    public static native double toPixels(double length);

    public static native Point toPixels(double x, double y);

    public static native double fromPixels(double length);

    public static native Point fromPixels(double x, double y);

    public static native boolean hasFocus();

    public static native boolean hasMouseFocus();

    public static native boolean isOpen();

    public static native boolean isVisible();

    public static native boolean isMaximized();

    public static native boolean isMinimized();

    public static native void maximize();

    public static native void minimize();

    public static native void restore();

    public static native void close();

    public static native void requestAttention();

    public static native void requestAttention(boolean untilFocused);

    public static native boolean showMessageBox(String title, String message);

    public static native boolean showMessageBox(String title, String message, MessageType type);

    public static native boolean showMessageBox(String title, String message, MessageType type, boolean isAttached);

    /** Gives the button that was pressed, counted from 1, or 0 if the box was closed. */
    public static native int showMessageBox(String title, String message, String[] buttons);

    public static native int showMessageBox(String title, String message, String[] buttons, MessageType type);

    public static native int showMessageBox(String title, String message, String[] buttons, MessageType type,
            boolean isAttached);
}
