package lua.luanti;

import lua.MultiReturn;

/** The lowest and the highest corner of a box. */
@MultiReturn
public record Corners(Vector min, Vector max) {
}
