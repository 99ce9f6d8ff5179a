package lua.roblox;

import lua.Extern;
import lua.Name;

/** A whole number in the tree, as a leaderboard needs. */
@Extern
public class IntValue extends ValueBase {
    @Name("Value") public long value;
    @Name("Changed") public Signal<Long> changed;
}
