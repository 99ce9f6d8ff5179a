import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bullets find their targets through a spatial hash that is filled again in each frame. */
public class Bullets {
    static final float SIZE = 512, CELL = 32, STEP = 1f / 64;

    record Cell(int x, int y) {
        static Cell at(float x, float y) {
            return new Cell((int) Math.floor(x / CELL), (int) Math.floor(y / CELL));
        }
    }

    static class Body {
        float x, y, vx, vy;

        Body(float x, float y, float vx, float vy) {
            this.x = x;
            this.y = y;
            this.vx = vx;
            this.vy = vy;
        }

        void move(float dt) {
            x += vx * dt;
            y += vy * dt;
        }
    }

    static class Enemy extends Body {
        final float radius = 6;
        int health = 3;

        Enemy(float x, float y, float vx, float vy) {
            super(x, y, vx, vy);
        }

        @Override
        void move(float dt) {
            super.move(dt);
            if (x < 0 || x > SIZE) vx = -vx;
            if (y < 0 || y > SIZE) vy = -vy;
        }
    }

    static class Bullet extends Body {
        float life = 1.5f;

        Bullet(float x, float y, float vx, float vy) {
            super(x, y, vx, vy);
        }
    }

    static class SpatialHash<T extends Body> {
        private final Map<Cell, List<T>> cells = new HashMap<>();

        void clear() {
            cells.clear();
        }

        void insert(T body) {
            cells.computeIfAbsent(Cell.at(body.x, body.y), cell -> new ArrayList<>()).add(body);
        }

        List<T> near(float x, float y, float reach) {
            List<T> found = new ArrayList<>();
            Cell from = Cell.at(x - reach, y - reach), to = Cell.at(x + reach, y + reach);
            for (int cx = from.x(); cx <= to.x(); cx++) {
                for (int cy = from.y(); cy <= to.y(); cy++) {
                    List<T> bodies = cells.get(new Cell(cx, cy));
                    if (bodies != null) found.addAll(bodies);
                }
            }
            return found;
        }
    }

    static int seed = 1;

    static int roll(int bound) {
        seed = (seed * 75 + 74) % 65537;
        return seed % bound;
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        List<Enemy> enemies = new ArrayList<>();
        List<Bullet> bullets = new ArrayList<>();
        SpatialHash<Enemy> grid = new SpatialHash<>();
        int hits = 0, spawned = 0;
        for (int frame = 0; frame < frames; frame++) {
            while (enemies.size() < 120) {
                enemies.add(new Enemy(roll(512), roll(512), roll(81) - 40, roll(81) - 40));
                spawned++;
            }
            for (int i = 0; i < 4; i++) bullets.add(new Bullet(SIZE / 2, SIZE / 2, roll(401) - 200, roll(401) - 200));
            grid.clear();
            for (Enemy enemy : enemies) {
                enemy.move(STEP);
                grid.insert(enemy);
            }
            for (Bullet bullet : bullets) {
                bullet.move(STEP);
                bullet.life -= STEP;
                for (Enemy enemy : grid.near(bullet.x, bullet.y, 6)) {
                    float dx = enemy.x - bullet.x, dy = enemy.y - bullet.y;
                    if (dx * dx + dy * dy < enemy.radius * enemy.radius) {
                        enemy.health--;
                        bullet.life = 0;
                        hits++;
                        break;
                    }
                }
            }
            bullets.removeIf(bullet -> bullet.life <= 0);
            enemies.removeIf(enemy -> enemy.health <= 0);
        }
        System.out.println(hits + " " + spawned + " " + bullets.size());
    }
}
