package lua.love;

import lua.MultiReturn;

/** In pixels. */
@MultiReturn
public record Size(int width, int height) {
}
