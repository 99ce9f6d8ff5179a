package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;

/** The computer that the game runs on. */
@Extern("love.system")
public class LoveSystem {
    public enum PowerState {
        @Name("unknown") UNKNOWN,
        @Name("battery") BATTERY,
        @Name("nobattery") NO_BATTERY,
        @Name("charging") CHARGING,
        @Name("charged") CHARGED
    }

    /** The charge and the time that are left are null if they are not known. */
    @MultiReturn
    public record PowerInfo(PowerState state, Integer percent, Integer seconds) {
    }

    protected LoveSystem() {
    }

    public static native String getOS();

    public static native int getProcessorCount();

    public static native PowerInfo getPowerInfo();

    public static native String getClipboardText();

    public static native void setClipboardText(String text);

    public static native boolean openURL(String url);

    public static native boolean hasBackgroundMusic();

    public static native void vibrate();

    public static native void vibrate(double seconds);
}
