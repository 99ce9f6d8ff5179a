package lua.love;

import lua.Extern;

/** The computer that the game runs on. */
@Extern("love.system")
public final class LoveSystem {
    private LoveSystem() {
    }

    public static native String getOS();

    public static native String getClipboardText();

    public static native void setClipboardText(String text);

    public static native boolean openURL(String url);
}
