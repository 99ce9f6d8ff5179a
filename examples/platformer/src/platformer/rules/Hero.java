package platformer.rules;

import java.util.function.Consumer;
import lua.love.Point;
import lua.love.physics.Body;
import lua.love.physics.BodyType;
import lua.love.physics.Contact;
import lua.love.physics.Physics;
import lua.love.physics.World;

/** The bean. It is a disc, which slides over the seams between tiles where a box would catch. */
public class Hero {
    public static final double RADIUS = 13;

    private static final double RUN_SPEED = 220;
    private static final double ACCELERATION = 2200;
    private static final double JUMP_SPEED = 570;
    private static final double BOUNCE_SPEED = 920;

    public final Body body;
    private final Consumer<Happening> listener;
    private final JumpTimer jumpTimer = new JumpTimer();
    private boolean isOnGround = true;
    private boolean isJumping;
    private int facing = 1;

    Hero(World world, Cell start, Consumer<Happening> listener) {
        this.listener = listener;
        body = Physics.newBody(world, start.centerX(), start.top() + Cell.SIZE - RADIUS, BodyType.DYNAMIC);
        body.setFixedRotation(true);
        body.setSleepingAllowed(false);
        Physics.newFixture(body, Physics.newCircleShape(RADIUS), 2).setFriction(0);
    }

    /** 1 for right and -1 for left. */
    public int facing() {
        return facing;
    }

    public boolean isOnGround() {
        return isOnGround;
    }

    public void pressJump() {
        jumpTimer.press();
    }

    /** Letting go early makes a lower jump. */
    public void releaseJump() {
        Point velocity = body.getLinearVelocity();
        if (isJumping && velocity.y() < 0) {
            body.setLinearVelocity(velocity.x(), velocity.y() / 2);
        }
        isJumping = false;
    }

    void step(double dt, int direction) {
        boolean wasOnGround = isOnGround;
        Point velocity = body.getLinearVelocity();
        // Right after a jump, the ground is still in contact.
        isOnGround = velocity.y() > -JUMP_SPEED / 2 && touchesGround();
        if (isOnGround && !wasOnGround) {
            announce(Happening.Kind.LANDING);
        }
        facing = direction == 0 ? facing : direction;
        double change = Math.clamp(direction * RUN_SPEED - velocity.x(), -ACCELERATION * dt, ACCELERATION * dt);
        body.setLinearVelocity(velocity.x() + change, velocity.y());
        if (jumpTimer.update(dt, isOnGround)) {
            launch(JUMP_SPEED, Happening.Kind.JUMP);
        }
    }

    void bounce() {
        launch(BOUNCE_SPEED, Happening.Kind.BOUNCE);
    }

    void announce(Happening.Kind kind) {
        listener.accept(new Happening(kind, body.getX(), body.getY() + RADIUS));
    }

    private void launch(double speed, Happening.Kind kind) {
        body.setLinearVelocity(body.getLinearVelocity().x(), -speed);
        jumpTimer.leaveGround();
        isJumping = kind == Happening.Kind.JUMP;
        announce(kind);
    }

    private boolean touchesGround() {
        for (Contact contact : body.getContacts()) {
            Contact.Fixtures pair = contact.getFixtures();
            if (contact.isTouching() && !pair.a().isSensor() && !pair.b().isSensor()) {
                double downwards = pair.a().getBody() == body ? contact.getNormal().y() : -contact.getNormal().y();
                if (downwards > 0.6) {
                    return true;
                }
            }
        }
        return false;
    }
}
