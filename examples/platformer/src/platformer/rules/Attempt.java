package platformer.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lua.love.physics.Body;
import lua.love.physics.BodyType;
import lua.love.physics.Contact;
import lua.love.physics.Fixture;
import lua.love.physics.Physics;
import lua.love.physics.World;

/** One try at the level, from the last lantern until a fall or the rocket. It needs physics, but no window. */
public class Attempt {
    public enum Phase { PLAYING, FALLEN, WON }

    /** The user data of a sensor. */
    private record Trigger(Tile tile, Cell cell) {}

    public static final double CRATE_SIZE = 30;
    public static final double PLANK_LENGTH = 16;
    public static final double PLANK_THICKNESS = 8;

    /** Fixed steps make the physics the same at any frame rate. */
    private static final double STEP_SECONDS = 1 / 120.0;
    private static final double GRAVITY = 1500;

    public final Level level;
    public final Progress progress;
    public final Hero hero;
    public final List<Body> crates = new ArrayList<>();
    public final List<Body> planks = new ArrayList<>();

    private final Consumer<Happening> listener;
    private final World world = Physics.newWorld(0, GRAVITY);
    private final Body ground = Physics.newBody(world);
    private final List<Trigger> touched = new ArrayList<>();
    private Phase phase = Phase.PLAYING;
    private double unspentSeconds;
    private double secondsSinceEnd;

    public Attempt(Level level, Progress progress, Consumer<Happening> listener) {
        this.level = level;
        this.progress = progress;
        this.listener = listener;
        hero = new Hero(world, progress.startIn(level), listener);
        addWall(0);
        addWall(level.columns() * Cell.SIZE);
        level.runsOf(Tile.GROUND).forEach(this::addGround);
        level.runsOf(Tile.BRIDGE).forEach(this::addBridge);
        level.cellsOf(Tile.CRATE).forEach(this::addCrate);
        addSensors(Tile.STAR, 26, 30);
        addSensors(Tile.THORNS, 20, 12);
        addSensors(Tile.MUSHROOM, 24, 18);
        addSensors(Tile.LANTERN, 32, 128);
        addSensors(Tile.ROCKET, 24, 64);
        world.setCallbacks(this::beginContact);
    }

    public Phase phase() {
        return phase;
    }

    public double secondsSinceEnd() {
        return secondsSinceEnd;
    }

    /** The direction is -1, 0 or 1. */
    public void update(double dt, int direction) {
        for (unspentSeconds += dt; unspentSeconds >= STEP_SECONDS; unspentSeconds -= STEP_SECONDS) {
            step(direction);
        }
    }

    /** Frees the physics. The garbage collector cannot, because LÖVE holds on to the world's listener. */
    public void dispose() {
        world.destroy();
    }

    private void step(int direction) {
        world.update(STEP_SECONDS);
        if (phase != Phase.PLAYING) {
            secondsSinceEnd += STEP_SECONDS;
            return;
        }
        progress.addTime(STEP_SECONDS);
        hero.step(STEP_SECONDS, direction);
        touched.forEach(this::touch);
        touched.clear();
        if (hero.body.getY() > level.rows() * Cell.SIZE) {
            fall();
        }
    }

    /** The world is locked while it reports a contact, so the consequences wait until the step is over. */
    private void beginContact(Fixture a, Fixture b, Contact contact) {
        if (a.getBody() == hero.body && b.getUserData() instanceof Trigger trigger) {
            touched.add(trigger);
        } else if (b.getBody() == hero.body && a.getUserData() instanceof Trigger trigger) {
            touched.add(trigger);
        }
    }

    private void touch(Trigger trigger) {
        Cell cell = trigger.cell();
        switch (trigger.tile()) {
            case STAR -> {
                if (!progress.hasCollected(cell)) {
                    progress.collect(cell);
                    announce(Happening.Kind.STAR, cell);
                }
            }
            case LANTERN -> {
                if (!progress.isLit(cell)) {
                    progress.light(cell);
                    announce(Happening.Kind.LANTERN, cell);
                }
            }
            case MUSHROOM -> hero.bounce();
            case THORNS -> fall();
            case ROCKET -> {
                end(Phase.WON);
                announce(Happening.Kind.LIFT_OFF, cell);
            }
            default -> throw new IllegalStateException(trigger.tile() + " has no sensor");
        }
    }

    /** Two thorns that are touched at once count as one fall. */
    private void fall() {
        if (phase == Phase.PLAYING) {
            end(Phase.FALLEN);
            progress.countFall();
            hero.announce(Happening.Kind.FALL);
        }
    }

    private void end(Phase outcome) {
        phase = outcome;
        hero.body.setActive(false);
    }

    private void announce(Happening.Kind kind, Cell cell) {
        listener.accept(new Happening(kind, cell.centerX(), cell.centerY()));
    }

    private void addWall(double x) {
        double height = level.rows() * Cell.SIZE;
        Physics.newFixture(ground, Physics.newEdgeShape(x, -height, x, height));
    }

    private void addGround(Level.Run run) {
        double width = run.length() * Cell.SIZE;
        double x = run.first().left() + width / 2;
        Physics.newFixture(ground, Physics.newRectangleShape(x, run.first().centerY(), width, Cell.SIZE));
    }

    /** Planks on hinges, with both ends tied to the ground. */
    private void addBridge(Level.Run run) {
        double x = run.first().left();
        double y = run.first().top() + PLANK_THICKNESS / 2;
        double end = x + run.length() * Cell.SIZE;
        Body previous = ground;
        for (; x < end; x += PLANK_LENGTH) {
            Body plank = Physics.newBody(world, x + PLANK_LENGTH / 2, y, BodyType.DYNAMIC);
            plank.setLinearDamping(2);
            Physics.newFixture(plank, Physics.newRectangleShape(PLANK_LENGTH, PLANK_THICKNESS), 6);
            Physics.newRevoluteJoint(previous, plank, x, y);
            planks.add(plank);
            previous = plank;
        }
        Physics.newRevoluteJoint(previous, ground, end, y);
    }

    private void addCrate(Cell cell) {
        Body crate = Physics.newBody(world, cell.centerX(), cell.centerY(), BodyType.DYNAMIC);
        Physics.newFixture(crate, Physics.newRectangleShape(CRATE_SIZE, CRATE_SIZE), 1.5).setFriction(0.6);
        crates.add(crate);
    }

    /** Each sensor stands on the bottom of its cell. */
    private void addSensors(Tile tile, double width, double height) {
        for (Cell cell : level.cellsOf(tile)) {
            double y = cell.top() + Cell.SIZE - height / 2;
            Fixture sensor = Physics.newFixture(ground, Physics.newRectangleShape(cell.centerX(), y, width, height));
            sensor.setSensor(true);
            sensor.setUserData(new Trigger(tile, cell));
        }
    }
}
