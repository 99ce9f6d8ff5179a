package lua.love;

import lua.Extern;
import lua.Name;
import lua.Plain;

/** The game's window. */
@Extern("love.window")
public final class Window {
    /** A field that is never set keeps LÖVE's default. */
    @Plain
    public static final class Settings {
        public boolean fullscreen;
        public boolean resizable;
        public boolean borderless;
        public boolean highdpi;
        public int vsync;
        public int msaa;
        @Name("minwidth") public int minWidth;
        @Name("minheight") public int minHeight;
    }

    private Window() {
    }

    public static native boolean setMode(int width, int height);

    public static native boolean setMode(int width, int height, Settings settings);

    public static native String getTitle();

    public static native void setTitle(String title);

    public static native boolean setIcon(ImageData icon);

    public static native boolean getFullscreen();

    public static native boolean setFullscreen(boolean fullscreen);

    public static native Size getDesktopDimensions();

    public static native double getDPIScale();

    public static native boolean hasFocus();

    public static native void maximize();

    public static native void minimize();

    public static native boolean showMessageBox(String title, String message);
}
