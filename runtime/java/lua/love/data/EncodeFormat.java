package lua.love.data;

import lua.Name;

public enum EncodeFormat {
    @Name("base64") BASE64,
    @Name("hex") HEX
}
