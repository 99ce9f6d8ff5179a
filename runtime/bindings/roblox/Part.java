package lua.roblox;

import lua.Extern;
import lua.Name;

/** A solid object of a simple shape. */
@Extern
public class Part extends FormFactorPart {
    @Name("Shape") public PartType shape;
}
