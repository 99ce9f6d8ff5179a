package lua.roblox;

import lua.Extern;

/** How long a tween takes, and how it moves. */
@Extern("TweenInfo")
public class TweenInfo {
    public TweenInfo(double seconds) {
    }

    public TweenInfo(double seconds, EasingStyle style) {
    }
}
