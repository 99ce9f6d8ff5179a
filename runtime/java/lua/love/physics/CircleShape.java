package lua.love.physics;

import lua.Extern;
import lua.love.Point;

@Extern
public class CircleShape extends Shape {
    protected CircleShape() {
    }

    public native Point getPoint();

    public native void setPoint(double x, double y);

    public native void setRadius(double radius);
}
