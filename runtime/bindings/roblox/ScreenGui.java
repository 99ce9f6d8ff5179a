package lua.roblox;

import lua.Extern;
import lua.Name;

/** The root of an interface. It shows when it is in a player's {@code PlayerGui}. */
@Extern
public class ScreenGui extends LayerCollector {
    @Name("Enabled") public boolean enabled;
    @Name("ResetOnSpawn") public boolean resetOnSpawn;
}
