// Edit this, and it runs again. Click a line to see its Lua.
public class Bounce {
    public static void main(String[] args) {
        Ball ball = new Ball(40);
        for (int frame = 0; frame < 8; frame++) {
            int metres = (int) ball.height;
            System.out.println("Frame " + frame + ": " + metres + " m");
            ball.step(0.75);
        }
    }
}

class Ball {
    static final double GRAVITY = 9.8;

    double height;
    double speed;

    Ball(double height) {
        this.height = height;
    }

    void step(double dt) {
        speed -= GRAVITY * dt;
        height += speed * dt;
        if (height < 0) {
            height = 0;
            speed *= -0.9;
        }
    }
}
