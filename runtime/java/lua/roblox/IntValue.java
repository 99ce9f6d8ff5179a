package lua.roblox;

import lua.Extern;
import lua.Name;

/** A whole number in the tree, as a leaderboard needs. */
@Extern
public final class IntValue extends Instance {
    @Name("Value") public long value;
    @Name("Changed") public Signal<Long> changed;

    private IntValue() {
    }

    public static IntValue create() {
        return Instance.create("IntValue");
    }
}
