package lua.love.graphics;

import lua.MultiReturn;
import lua.love.Filter;

/** How a texture is sampled when it is drawn smaller and larger than it is. */
@MultiReturn
public record Filtering(Filter shrunk, Filter enlarged, double anisotropy) {
}
