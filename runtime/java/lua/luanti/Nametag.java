package lua.luanti;

import lua.Name;
import lua.Plain;

/** The text above an object. */
@Plain
public class Nametag {
    public String text;
    public ColorSpec color;
    @Name("bgcolor") public ColorSpec backgroundColor;
}
