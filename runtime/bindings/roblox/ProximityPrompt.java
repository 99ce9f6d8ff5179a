package lua.roblox;

import lua.Extern;
import lua.Name;

/** Offers an action to a player who comes near its parent. */
@Extern
public class ProximityPrompt extends Instance {
    @Name("ActionText") public String actionText;
    @Name("ObjectText") public String objectText;
    @Name("HoldDuration") public double holdDuration;
    @Name("MaxActivationDistance") public double maxActivationDistance;
    @Name("Enabled") public boolean enabled;
    @Name("Triggered") public Signal<Player> triggered;
}
