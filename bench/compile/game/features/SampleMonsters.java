package features;

import core.Entity;
import core.Feature;
import core.Vec2;
import core.World;

/** Spawns monsters that patrol, hunt and flee. */
public class SampleMonsters implements Feature {
    private static final int HEALTH = 40;
    private static final int SIGHT = 25;
    private static final int INTERVAL = 4;

    private enum State { PATROL, HUNT, FLEE }

    private int spawned;
    private int hits;

    private class Monster extends Entity {
        private State state = State.PATROL;
        private Entity prey;

        Monster(Vec2 position) {
            super(position, HEALTH);
        }

        @Override
        public void act(World world) {
            switch (state) {
                case PATROL:
                    prey = nearest(world);
                    if (prey != null) {
                        state = State.HUNT;
                    }
                    break;
                case HUNT:
                    Vec2 gap = prey.position().minus(position);
                    if (gap.length() > 5) {
                        position = position.plus(gap.times(4 / gap.length()));
                    } else {
                        prey.hurt(HEALTH / 4);
                        hits++;
                    }
                    state = health < HEALTH / 3 ? State.FLEE : prey.isAlive() ? State.HUNT : State.PATROL;
                    break;
                default:
                    position = position.minus(prey.position()).times(0.1).plus(position);
            }
        }

        private Entity nearest(World world) {
            Entity best = null;
            double least = SIGHT;
            for (Entity other : world.entities) {
                double distance = other.position().minus(position).length();
                if (!(other instanceof Monster) && distance < least) {
                    best = other;
                    least = distance;
                }
            }
            return best;
        }
    }

    @Override
    public void update(World world) {
        if (world.frame() % INTERVAL == 0) {
            world.entities.add(new Monster(world.anywhere()));
            world.announce("Sample monster " + ++spawned + " appears");
        }
    }

    @Override
    public String report() {
        return spawned + " monsters, " + hits + " hits";
    }
}
