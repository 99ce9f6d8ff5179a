package game;

/** A disc that stays inside a field. */
class Player {
    static final double RADIUS = 20;
    static final double SPEED = 240;

    private final double fieldWidth;
    private final double fieldHeight;
    double x;
    double y;

    Player(double fieldWidth, double fieldHeight) {
        this.fieldWidth = fieldWidth;
        this.fieldHeight = fieldHeight;
        x = fieldWidth / 2;
        y = fieldHeight / 2;
    }

    void move(int right, int down, double seconds) {
        x = Math.max(RADIUS, Math.min(x + right * SPEED * seconds, fieldWidth - RADIUS));
        y = Math.max(RADIUS, Math.min(y + down * SPEED * seconds, fieldHeight - RADIUS));
    }
}
