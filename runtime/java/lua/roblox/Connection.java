package lua.roblox;

import lua.Extern;
import lua.Name;

/** A listener's tie to a signal. */
@Extern
public final class Connection {
    @Name("Connected") public boolean connected;

    private Connection() {
    }

    @Name("Disconnect")
    public native void disconnect();
}
