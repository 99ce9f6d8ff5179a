package breakout;

/** A rectangle, placed by its centre. */
class Box {
    final double width;
    final double height;
    double x;
    double y;

    Box(double x, double y, double width, double height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    boolean touches(Box other) {
        return overlapX(other) > 0 && overlapY(other) > 0;
    }

    double overlapX(Box other) {
        return (width + other.width) / 2 - Math.abs(x - other.x);
    }

    double overlapY(Box other) {
        return (height + other.height) / 2 - Math.abs(y - other.y);
    }
}
