/** Steers particles towards a target and bounces them off the ground, with immutable vectors. */
public class Vectors {
    record Vec3(double x, double y, double z) {
        Vec3 plus(Vec3 other) {
            return new Vec3(x + other.x, y + other.y, z + other.z);
        }

        Vec3 minus(Vec3 other) {
            return new Vec3(x - other.x, y - other.y, z - other.z);
        }

        Vec3 times(double factor) {
            return new Vec3(x * factor, y * factor, z * factor);
        }

        double dot(Vec3 other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Vec3 cross(Vec3 other) {
            return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        Vec3 normalized() {
            return times(1 / length());
        }
    }

    static final Vec3 UP = new Vec3(0, 1, 0);
    static final Vec3 GRAVITY = new Vec3(0, -9.8, 0);

    static class Particle {
        Vec3 position;
        Vec3 velocity;

        Particle(Vec3 position, Vec3 velocity) {
            this.position = position;
            this.velocity = velocity;
        }

        void step(Vec3 target, double dt) {
            Vec3 pull = target.minus(position).normalized();
            Vec3 force = pull.times(6).plus(pull.cross(UP)).plus(GRAVITY);
            velocity = velocity.plus(force.times(dt));
            position = position.plus(velocity.times(dt));
            if (position.y() < 0 && velocity.y() < 0) {
                velocity = velocity.minus(UP.times(1.8 * velocity.dot(UP)));
            }
        }
    }

    static int run(int frames) {
        Particle[] particles = new Particle[1000];
        for (int i = 0; i < particles.length; i++) {
            particles[i] = new Particle(new Vec3(i % 37, 1 + i % 11, i % 23), new Vec3(i % 3, 0, i % 5));
        }
        for (int frame = 0; frame < frames; frame++) {
            Vec3 target = new Vec3(frame % 40, 50.5, 10);
            for (Particle particle : particles) {
                particle.step(target, 0.016);
            }
        }
        double total = 0;
        for (Particle particle : particles) {
            total += particle.position.length();
        }
        return (int) (total * 100);
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
