/** Verlet ropes against discs, in float, with a mutable vector as game libraries have it. */
public class Ropes {
    static final class Vec {
        float x, y;

        Vec(float x, float y) {
            this.x = x;
            this.y = y;
        }

        Vec set(Vec o) {
            x = o.x;
            y = o.y;
            return this;
        }

        Vec add(Vec o) {
            x += o.x;
            y += o.y;
            return this;
        }

        Vec sub(Vec o) {
            x -= o.x;
            y -= o.y;
            return this;
        }

        Vec scl(float k) {
            x *= k;
            y *= k;
            return this;
        }

        float len() {
            return (float) Math.sqrt(x * x + y * y);
        }
    }

    static final class Knot {
        final Vec at, before;

        Knot(float x, float y) {
            at = new Vec(x, y);
            before = new Vec(x, y);
        }
    }

    static final Vec tmp = new Vec(0, 0);

    static void step(Knot[] rope, Vec[] discs, float dt) {
        for (int i = 1; i < rope.length; i++) {
            Knot k = rope[i];
            tmp.set(k.at).sub(k.before).scl(0.99f);
            tmp.y += 98f * dt * dt;
            k.before.set(k.at);
            k.at.add(tmp);
        }
        for (int pass = 0; pass < 4; pass++) {
            for (int i = 1; i < rope.length; i++) {
                Vec a = rope[i - 1].at, b = rope[i].at;
                float length = tmp.set(b).sub(a).len();
                tmp.scl((length - 2f) / length * 0.5f);
                if (i > 1) a.add(tmp);
                b.sub(tmp);
            }
        }
        for (Knot k : rope) {
            for (Vec disc : discs) {
                float distance = tmp.set(k.at).sub(disc).len();
                if (distance < 6f) k.at.add(tmp.scl((6f - distance) / distance));
            }
        }
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        Vec[] discs = { new Vec(20, 15), new Vec(45, 30), new Vec(-15, 40) };
        Knot[][] ropes = new Knot[12][40];
        for (int r = 0; r < ropes.length; r++) {
            for (int i = 0; i < 40; i++) ropes[r][i] = new Knot(r + i * 2f, 0);
        }
        for (int frame = 0; frame < frames; frame++) {
            for (Knot[] rope : ropes) step(rope, discs, 1f / 60);
        }
        float sum = 0;
        for (Knot[] rope : ropes) sum += rope[39].at.y;
        System.out.println(sum);
    }
}
