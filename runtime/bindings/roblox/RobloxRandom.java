package lua.roblox;

import lua.Extern;
import lua.Name;

/** The engine's {@code Random}. */
@Extern("Random")
public class RobloxRandom {
    @Name("NextInteger")
    public native int nextInteger(int least, int greatest);
}
