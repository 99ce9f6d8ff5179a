package lua.love;

import lua.MultiReturn;

/** In pixels, with y growing downwards. */
@MultiReturn
public record Point(double x, double y) {
}
