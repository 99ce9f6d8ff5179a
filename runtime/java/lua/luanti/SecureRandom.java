package lua.luanti;

import lua.Extern;
import lua.Name;

/** Random bytes from the operating system. */
@Extern("SecureRandom")
public class SecureRandom {
    @Name("")
    public SecureRandom() {
    }

    @Name("next_bytes") public native String nextBytes();
    @Name("next_bytes") public native String nextBytes(int count);
}
