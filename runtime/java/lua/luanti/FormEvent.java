package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a player did in a table, a list or a scroll bar of a form. */
@Plain
public class FormEvent {
    public enum Type {
        @Name("INV") INVALID,
        @Name("CHG") CHANGED,
        @Name("DCL") DOUBLE_CLICKED,
        @Name("VAL") UNCHANGED
    }

    public Type type;
    public int row;
    public int column;
    public int index;
    public int value;
}
