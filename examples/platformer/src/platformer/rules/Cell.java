package platformer.rules;

/** A square of the level's grid, counted from the top left. */
public record Cell(int column, int row) {
    /** The side of a cell, in pixels. */
    public static final int SIZE = 32;

    public double left() {
        return column * SIZE;
    }

    public double top() {
        return row * SIZE;
    }

    public double centerX() {
        return left() + SIZE / 2.0;
    }

    public double centerY() {
        return top() + SIZE / 2.0;
    }
}
