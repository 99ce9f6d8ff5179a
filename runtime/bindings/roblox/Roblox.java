package lua.roblox;

import lua.Extern;

/** The engine's globals. */
@Extern
public class Roblox {
    public static DataModel game;
    public static Workspace workspace;

    public static native void warn(Object... values);

    /** The engine's name for the type of a value, such as {@code "Vector3"} or {@code "Instance"}. */
    public static native String typeof(Object value);
}
