package slimes;

import lua.data.Json;
import lua.luanti.Core;
import lua.luanti.Entity;
import lua.luanti.ItemStack;
import lua.luanti.MoveResult;
import lua.luanti.ObjectProperties;
import lua.luanti.ObjectRef;
import lua.luanti.ParticleSpawner;
import lua.luanti.Player;
import lua.luanti.Range;
import lua.luanti.Vector;

/** One slime. It hops to the nearest moss, and grows after a few meals. */
final class Slime extends Entity {
    private static final String NAME = "slimes:slime";
    private static final String SKIN = Textures.plain("#58c040");
    private static final int MEALS_TO_GROW = 2;
    private static final int SIGHT = 8;
    private static final double REST_SECONDS = 0.4;
    private static final double HOP_SPEED = 2.5;
    private static final Vector JUMP = new Vector(0, 4, 0);
    private static final Vector GRAVITY = new Vector(0, -14, 0);

    /** What is saved with the map. */
    record Saved(Size size, int meals, int health) {
    }

    private Size size = Size.SMALL;
    private int meals;
    private double rested;

    static void register() {
        ObjectProperties body = new ObjectProperties();
        body.physical = true;
        body.collideWithObjects = false;
        body.stepHeight = 1.1;
        body.hpMax = Size.SMALL.health;
        body.visual = ObjectProperties.Visual.CUBE;
        body.textures = new String[] {SKIN, SKIN, SKIN, SKIN, SKIN, SKIN};
        Core.registerEntity(NAME, body, Slime::new);
    }

    static void spawn(Vector position, Size size) {
        Core.addEntity(position, NAME, Json.write(new Saved(size, 0, size.health)));
    }

    @Override
    protected void onActivate(String staticData, double secondsAway) {
        if (!staticData.isEmpty()) {
            Saved saved = Json.read(staticData, Saved.class);
            size = saved.size();
            meals = saved.meals();
            object().setHp(saved.health());
        }
        object().setAcceleration(GRAVITY);
        showSize();
    }

    @Override
    protected String getStaticData() {
        return Json.write(new Saved(size, meals, object().getHp()));
    }

    @Override
    protected void onStep(double seconds, MoveResult move) {
        if (move == null || !move.touchingGround) {
            return;
        }
        rested += seconds;
        if (rested < REST_SECONDS) {
            object().setVelocity(Vector.zero());
            return;
        }
        rested = 0;
        Vector position = object().getPos();
        Vector food = Moss.nearest(position, SIGHT);
        if (food == null) {
            hop(Core.yawToDir(Math.random() * 2 * Math.PI));
        } else if (food.distance(position) > 1 + size.width / 2) {
            hop(position.direction(food));
        } else {
            eat(food);
        }
    }

    @Override
    protected boolean onPunch(Punch punch) {
        hop(punch.direction());
        return false;
    }

    @Override
    protected void onDeath(ObjectRef killer) {
        Vector position = object().getPos();
        splash(position);
        if (size == Size.SMALL) {
            Core.addItem(position, new ItemStack(Slimes.BALL));
        } else {
            spawn(position.offset(-0.3, 0, 0), size.smaller());
            spawn(position.offset(0.3, 0, 0), size.smaller());
        }
        if (killer != null && killer.isPlayer()) {
            Scoreboard.countSlain((Player) killer);
        }
    }

    private void hop(Vector direction) {
        object().setYaw(Core.dirToYaw(direction));
        object().setVelocity(direction.times(HOP_SPEED).plus(JUMP));
    }

    private void eat(Vector food) {
        Moss.graze(food);
        meals++;
        if (meals >= MEALS_TO_GROW) {
            grow();
        }
    }

    private void grow() {
        Size grown = size.larger();
        // Its position is its centre, so it rises to stay above the ground.
        object().setPos(object().getPos().offset(0, (grown.width - size.width) / 2, 0));
        object().setHp(grown.health);
        size = grown;
        meals = 0;
        showSize();
    }

    private void showSize() {
        double half = size.width / 2;
        ObjectProperties shape = new ObjectProperties();
        shape.hpMax = size.health;
        shape.visualSize = new Vector(size.width, size.width, size.width);
        shape.collisionBox = new double[] {-half, -half, -half, half, half, half};
        object().setProperties(shape);
    }

    private static void splash(Vector position) {
        ParticleSpawner drops = new ParticleSpawner();
        drops.amount = 20;
        drops.time = 0.1;
        drops.texture = SKIN;
        drops.pos = new Range<>(position);
        drops.velocity = new Range<>(new Vector(-2, 1, -2), new Vector(2, 4, 2));
        drops.acceleration = new Range<>(GRAVITY);
        drops.expirationTime = new Range<>(0.4, 0.8);
        Core.addParticleSpawner(drops);
    }
}
