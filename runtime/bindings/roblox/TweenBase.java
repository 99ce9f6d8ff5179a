package lua.roblox;

import lua.Extern;
import lua.Name;

/** What plays a tween. */
@Extern
public class TweenBase extends Instance {
    @Name("Completed") public Signal0 completed;

    /** The same signal, which also says whether the tween was cancelled. */
    @Name("Completed") public Signal<PlaybackState> completedWithState;
}
