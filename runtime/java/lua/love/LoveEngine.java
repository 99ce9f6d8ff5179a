package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;

/** The functions that belong to no module. */
@Extern("love")
public class LoveEngine {
    @MultiReturn
    public record Version(int major, int minor, int revision, String codename) {
    }

    @Name("")
    private static Object table;
    @Name("_version")
    private static String version;
    /** False where the program runs without LÖVE, as tests do by default. */
    public static boolean isPresent() {
        // An export makes the table, so that alone says nothing.
        return table != null && version != null;
    }

    protected LoveEngine() {
    }

    public static native Version getVersion();

    public static native boolean isVersionCompatible(String version);

    public static native boolean isVersionCompatible(int major, int minor, int revision);

    public static native boolean hasDeprecationOutput();

    public static native void setDeprecationOutput(boolean enabled);
}
