package lua.love.graphics;

import lua.MultiReturn;

@MultiReturn
public record MipmapFiltering(MipmapFilter filter, double sharpness) {
}
