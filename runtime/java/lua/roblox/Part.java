package lua.roblox;

import lua.Extern;
import lua.Name;

/** A solid object of a simple shape. */
@Extern
public final class Part extends BasePart {
    @Name("Shape") public PartType shape;

    private Part() {
    }

    public static Part create() {
        return Instance.create("Part");
    }
}
