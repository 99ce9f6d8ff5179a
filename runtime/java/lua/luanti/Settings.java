package lua.luanti;

import lua.Extern;
import lua.Name;

/** The server's configuration. */
@Extern
public final class Settings {
    private Settings() {
    }

    /** Null if it is not set. */
    public native String get(String key);

    @Name("get_bool")
    public native boolean getBool(String key, boolean otherwise);
}
