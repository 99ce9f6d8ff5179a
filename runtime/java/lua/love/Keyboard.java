package lua.love;

import lua.Extern;

/** Keys have LÖVE's names, such as {@code "a"}, {@code "left"}, {@code "space"} and {@code "return"}. */
@Extern("love.keyboard")
public final class Keyboard {
    private Keyboard() {
    }

    /** Whether any of them is held. */
    public static native boolean isDown(String... keys);

    public static native boolean isScancodeDown(String... scancodes);

    public static native void setKeyRepeat(boolean repeats);

    public static native void setTextInput(boolean enabled);
}
