package lua.love;

import lua.Extern;

/** What {@link Graphics#draw} takes. */
@Extern
public class Drawable extends LoveObject {
    protected Drawable() {
    }
}
