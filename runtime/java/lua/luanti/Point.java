package lua.luanti;

import lua.Plain;

/** Two numbers, such as a place on the screen or a range of frames. */
@Plain
public class Point {
    public double x;
    public double y;

    public Point(double x, double y) {
        this.x = x;
        this.y = y;
    }
}
