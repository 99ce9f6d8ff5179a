package breakout;

class Ball extends Box {
    double speedX;
    double speedY;

    Ball() {
        super(0, 0, 8, 8);
    }

    /** The angle is in radians, clockwise from straight up. */
    void launch(double angle, double speed) {
        speedX = Math.sin(angle) * speed;
        speedY = -Math.cos(angle) * speed;
    }

    /** It has come through the side where the two overlap least. */
    void bounceOff(Box box) {
        if (overlapX(box) < overlapY(box)) {
            speedX = Math.copySign(speedX, x - box.x);
            x += Math.copySign(overlapX(box), speedX);
        } else {
            speedY = Math.copySign(speedY, y - box.y);
            y += Math.copySign(overlapY(box), speedY);
        }
    }
}
