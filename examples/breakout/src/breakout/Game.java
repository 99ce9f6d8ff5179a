package breakout;

import java.util.List;
import java.util.function.Consumer;

/** The rules of one game. They do not call the engine. */
class Game {
    static final int WIDTH = 480;
    static final int HEIGHT = 360;
    static final int TOP = 28;

    /** In seconds. It is fixed and short, so that the ball never jumps over a brick. */
    private static final double STEP = 1.0 / 120;
    private static final double PADDLE_SPEED = 420;
    private static final double WIDEST_ANGLE = 1.05;

    enum Phase { SERVING, PLAYING, WON, LOST }

    enum Impact { WALL, PADDLE, BRICK, FLOOR }

    final Box paddle = new Box(WIDTH / 2, HEIGHT - 24, 72, 10);
    final Ball ball = new Ball();
    List<Brick> bricks;
    Phase phase;
    int level;
    int score;
    int lives = 3;

    private final Consumer<Impact> listener;
    private double unusedTime;

    Game(Consumer<Impact> listener) {
        this.listener = listener;
        nextLevel();
    }

    boolean isOver() {
        return phase == Phase.WON || phase == Phase.LOST;
    }

    void serve() {
        if (phase == Phase.SERVING) {
            launch(0.4);
            phase = Phase.PLAYING;
        }
    }

    /** The steering is -1 for left, 1 for right, or 0. */
    void update(double seconds, int steering) {
        // After a stall, as when the window is dragged, the game goes on from where it was.
        unusedTime += Math.min(seconds, 0.1);
        for (; unusedTime >= STEP && !isOver(); unusedTime -= STEP) {
            double half = paddle.width / 2;
            paddle.x = Math.max(half, Math.min(paddle.x + steering * PADDLE_SPEED * STEP, WIDTH - half));
            if (phase == Phase.SERVING) {
                holdBall();
            } else {
                moveBall();
            }
        }
    }

    private void nextLevel() {
        if (level == Level.ALL.size()) {
            phase = Phase.WON;
        } else {
            bricks = Level.ALL.get(level++).bricks();
            holdBall();
        }
    }

    private void holdBall() {
        phase = Phase.SERVING;
        ball.x = paddle.x;
        ball.y = paddle.y - (paddle.height + ball.height) / 2;
    }

    private void launch(double angle) {
        ball.launch(angle, Level.ALL.get(level - 1).ballSpeed());
    }

    private void moveBall() {
        ball.x += ball.speedX * STEP;
        ball.y += ball.speedY * STEP;
        double radius = ball.width / 2;
        if (ball.speedX < 0 ? ball.x < radius : ball.x > WIDTH - radius) {
            ball.speedX = -ball.speedX;
            listener.accept(Impact.WALL);
        } else if (ball.speedY < 0 && ball.y < TOP + radius) {
            ball.speedY = -ball.speedY;
            listener.accept(Impact.WALL);
        } else if (ball.speedY > 0 && ball.touches(paddle)) {
            launch(WIDEST_ANGLE * (ball.x - paddle.x) / (paddle.width / 2));
            listener.accept(Impact.PADDLE);
        } else if (ball.y > HEIGHT + radius) {
            loseLife();
        } else {
            hitBrick();
        }
    }

    private void loseLife() {
        listener.accept(Impact.FLOOR);
        if (--lives == 0) {
            phase = Phase.LOST;
        } else {
            holdBall();
        }
    }

    private void hitBrick() {
        for (Brick brick : bricks) {
            if (ball.touches(brick)) {
                ball.bounceOff(brick);
                listener.accept(Impact.BRICK);
                score += 10 * level;
                if (--brick.strength == 0) {
                    bricks.remove(brick);
                }
                break;
            }
        }
        if (bricks.isEmpty()) {
            nextLevel();
        }
    }
}
