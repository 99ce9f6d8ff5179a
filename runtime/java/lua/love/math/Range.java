package lua.love.math;

import lua.MultiReturn;

@MultiReturn
public record Range(double min, double max) {
}
