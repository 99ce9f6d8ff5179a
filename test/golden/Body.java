package game;

/** A moving body. */
public class Body {
    /** How many have been made. */
    public static int count;

    private double x;
    private final double speed;

    public Body(double x, double speed) {
        this.x = x;
        this.speed = speed;
        count++;
    }

    /** Moves it on by {@code dt} seconds. */
    public void step(double dt) {
        x += speed * dt;
    }

    public double x() {
        return x;
    }

    public static double furthest(Body[] bodies) {
        double best = 0;
        for (Body body : bodies) {
            if (body.x() > best) {
                best = body.x();
            }
        }
        return best;
    }
}
