package lua.love;

import lua.MultiReturn;

/** Each part is from 0 to 1. */
@MultiReturn
public record Color(double red, double green, double blue, double alpha) {
}
