package breakout;

class Brick extends Box {
    private static final int WIDTH = 44;
    private static final int HEIGHT = 16;

    final int row;
    int strength;

    Brick(int row, int column, int strength) {
        super(42 + column * WIDTH, 64 + row * HEIGHT, WIDTH, HEIGHT);
        this.row = row;
        this.strength = strength;
    }
}
