package lua.love.math;

import lua.MultiReturn;

@MultiReturn
public record Rectangle(double x, double y, double width, double height) {
}
