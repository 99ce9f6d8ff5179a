package lua.love.audio;

import lua.MultiReturn;

@MultiReturn
public record Vector3(double x, double y, double z) {
}
