package lua.love.graphics;

import lua.MultiReturn;

/** The first vertex or sprite that is drawn, counted from 1, and their number. Both are null if all are drawn. */
@MultiReturn
public record DrawRange(Integer start, Integer count) {
}
