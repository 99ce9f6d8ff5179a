package lua.love.image;

import lua.Name;

public enum ImageFormat {
    @Name("png") PNG,
    @Name("tga") TGA
}
