/** A ball that loses some speed each time it hits the ground. */
public class Ball {
    private static final double GRAVITY = -9.81;
    private static final double BOUNCINESS = 0.7;

    private double height;
    private double speed;
    private int bounces;

    public Ball(double height) {
        this.height = height;
    }

    /** Moves the ball on by {@code dt} seconds. */
    public void step(double dt) {
        speed += GRAVITY * dt;
        height += speed * dt;
        if (height < 0) {
            height = 0;
            speed *= -BOUNCINESS;
            bounces++;
        }
    }

    public double height() {
        return height;
    }

    public int bounces() {
        return bounces;
    }
}
