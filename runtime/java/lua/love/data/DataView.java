package lua.love.data;

import lua.Extern;
import lua.Name;

/** A part of another block, which shares its memory. */
@Extern
public class DataView extends Data {
    protected DataView() {
    }

    @Name("clone")
    public native DataView copy();
}
