package lua.luanti;

import lua.Extern;
import lua.Name;

/** Carries messages between mods of the server and of its clients. */
@Extern
public class ModChannel {
    protected ModChannel() {
    }

    public native void leave();
    @Name("is_writeable") public native boolean isWriteable();
    @Name("send_all") public native void sendAll(String message);
}
