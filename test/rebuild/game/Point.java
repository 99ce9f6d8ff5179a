public record Point(int x, int y) {
    Point shifted() {
        return new Point(x + 1, y);
    }
}
