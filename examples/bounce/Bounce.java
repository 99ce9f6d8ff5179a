/** Drops a ball and plots its height, with the fixed time step of a game loop. */
public class Bounce {
    public static void main(String[] args) {
        Ball ball = new Ball(10.0);
        for (int frame = 0; frame < 24; frame++) {
            System.out.println("|" + " ".repeat((int) (ball.height() * 4)) + "o");
            for (int step = 0; step < 12; step++) {
                ball.step(1.0 / 60);
            }
        }
        System.out.println("The ball bounced " + ball.bounces() + " times.");
    }
}
