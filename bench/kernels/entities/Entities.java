import java.util.ArrayList;
import java.util.List;

/** Updates a mixed list of entities through overridden methods and a state machine. */
public class Entities {
    enum Mood { IDLE, CHASING, FLEEING }

    abstract static class Entity {
        private double x;
        private int health = 100;

        Entity(double x) {
            this.x = x;
        }

        double getX() {
            return x;
        }

        int getHealth() {
            return health;
        }

        void move(double distance) {
            x = Math.max(0, Math.min(500, x + distance));
        }

        void hurt(int damage) {
            health -= damage;
            if (health <= 0) {
                health = 100;
            }
        }

        abstract void update(Entity target, double dt);
    }

    static class Walker extends Entity {
        private Mood mood = Mood.IDLE;

        Walker(double x) {
            super(x);
        }

        double speed() {
            return 20;
        }

        @Override
        void update(Entity target, double dt) {
            double gap = target.getX() - getX();
            switch (mood) {
                case IDLE -> {
                    if (Math.abs(gap) < 200) {
                        mood = Mood.CHASING;
                    }
                }
                case CHASING -> {
                    move(gap > 0 ? speed() * dt : -speed() * dt);
                    if (Math.abs(gap) < 30) {
                        target.hurt(3);
                    }
                    if (getHealth() < 30) {
                        mood = Mood.FLEEING;
                    }
                }
                case FLEEING -> {
                    move(gap > 0 ? -speed() * dt : speed() * dt);
                    if (getHealth() >= 30) {
                        mood = Mood.IDLE;
                    }
                }
            }
        }
    }

    static class Knight extends Walker {
        Knight(double x) {
            super(x);
        }

        @Override
        double speed() {
            return 12;
        }

        @Override
        void hurt(int damage) {
            super.hurt(damage - 2);
        }
    }

    static class Turret extends Entity {
        private int cooldown;

        Turret(double x) {
            super(x);
        }

        @Override
        void update(Entity target, double dt) {
            if (cooldown > 0) {
                cooldown--;
            } else if (target instanceof Walker) {
                target.hurt(11);
                cooldown = 5;
            }
        }
    }

    static int run(int frames) {
        List<Entity> entities = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            double x = i * 37 % 500;
            entities.add(i % 7 < 3 ? new Walker(x) : i % 7 < 5 ? new Knight(x) : new Turret(x));
        }
        for (int frame = 0; frame < frames; frame++) {
            Entity target = entities.get(frame % entities.size());
            for (Entity entity : entities) {
                entity.update(target, 0.125);
                target = entity;
            }
        }
        int total = 0;
        for (Entity entity : entities) {
            total += entity.getHealth() + (int) entity.getX();
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
