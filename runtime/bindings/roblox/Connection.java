package lua.roblox;

import lua.Extern;
import lua.Name;

/** A listener's tie to a signal. */
@Extern
public class Connection {
    @Name("Connected") public boolean connected;

    @Name("Disconnect")
    public native void disconnect();
}
