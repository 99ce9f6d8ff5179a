package features;

import core.Feature;
import core.Vec2;
import core.World;

/** A pool of particles under gravity and drag. */
public class SampleSparks implements Feature {
    private static final int POOL = 16;
    private static final int LIFE = 8;
    private static final float STEP = 1f / 60;

    private static class Spark {
        float x;
        float y;
        float speedX;
        float speedY;
        int age = LIFE;

        void launch(Vec2 from, float speedX, float speedY) {
            x = (float) from.x();
            y = (float) from.y();
            this.speedX = speedX;
            this.speedY = speedY;
            age = 0;
        }

        void move() {
            speedY -= 9.8f * STEP;
            speedX *= 0.98f;
            x += speedX * STEP;
            y += speedY * STEP;
            if (y < 0) {
                y = -y;
                speedY = -speedY / 2;
            }
            age++;
        }

        int colour() {
            int fade = 255 - 255 * age / LIFE;
            return fade << 24 | 0xFF << 16 | (fade >> 1) << 8;
        }
    }

    private final Spark[] sparks = new Spark[POOL];
    private int next;

    public SampleSparks() {
        for (int i = 0; i < sparks.length; i++) {
            sparks[i] = new Spark();
        }
    }

    @Override
    public void update(World world) {
        sparks[next].launch(world.anywhere(), world.random.nextFloat() - 0.5f, 3);
        next = (next + 1) % POOL;
        for (Spark spark : sparks) {
            if (spark.age < LIFE) {
                spark.move();
            }
        }
    }

    @Override
    public String report() {
        int blend = 0;
        for (Spark spark : sparks) {
            blend ^= spark.colour() + Math.round(spark.x + spark.y);
        }
        return "glow " + Integer.toHexString(blend);
    }
}
