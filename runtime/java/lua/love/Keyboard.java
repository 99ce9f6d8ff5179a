package lua.love;

import lua.Extern;
import lua.love.input.Key;
import lua.love.input.Scancode;

/** A key is a {@link Key}, or LÖVE's name for it, such as {@code "a"}, {@code "left"} and {@code "return"}. */
@Extern("love.keyboard")
public class Keyboard {
    protected Keyboard() {
    }

    /** Whether any of them is held. */
    public static native boolean isDown(String... keys);

    public static native boolean isDown(Key key, Key... others);

    public static native boolean isScancodeDown(String... scancodes);

    public static native boolean isScancodeDown(Scancode scancode, Scancode... others);

    public static native Key getKeyFromScancode(Scancode scancode);

    public static native Scancode getScancodeFromKey(Key key);

    public static native boolean hasKeyRepeat();

    public static native void setKeyRepeat(boolean repeats);

    public static native boolean hasTextInput();

    public static native void setTextInput(boolean enabled);

    /** The rectangle is where the text appears, so that a screen keyboard does not cover it. */
    public static native void setTextInput(boolean enabled, double x, double y, double width, double height);

    public static native boolean hasScreenKeyboard();
}
