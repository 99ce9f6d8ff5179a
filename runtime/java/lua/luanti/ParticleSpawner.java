package lua.luanti;

import lua.Name;
import lua.Plain;

/** Makes {@code amount} particles in {@code time} seconds, or each second for ever if the time is 0. */
@Plain
public class ParticleSpawner extends ParticleStyle {
    public int amount;
    public double time;
    public ObjectRef attached;

    /** @since 5.14 */
    @Name("exclude_player") public String excludePlayer;

    @Name("texpool") public Texture[] texturePool;
    public Range<Vector> pos;
    @Name("vel") public Range<Vector> velocity;
    @Name("acc") public Range<Vector> acceleration;
    public Range<Vector> drag;
    public Range<Vector> radius;
    public Range<Double> size;
    @Name("exptime") public Range<Double> expirationTime;
    public Attractor attract;
    @Name("pos_tween") public Tween<Range<Vector>> posTween;
    @Name("vel_tween") public Tween<Range<Vector>> velocityTween;
    @Name("acc_tween") public Tween<Range<Vector>> accelerationTween;
    @Name("drag_tween") public Tween<Range<Vector>> dragTween;
    @Name("radius_tween") public Tween<Range<Vector>> radiusTween;
    @Name("jitter_tween") public Tween<Range<Vector>> jitterTween;
    @Name("size_tween") public Tween<Range<Double>> sizeTween;
    @Name("exptime_tween") public Tween<Range<Double>> expirationTimeTween;
    @Name("bounce_tween") public Tween<Range<Double>> bounceTween;

    @Plain
    public static class Attractor {
        public enum Kind {
            @Name("none") NONE,
            @Name("point") POINT,
            @Name("line") LINE,
            @Name("plane") PLANE
        }

        public Kind kind;
        public Range<Double> strength;
        public Vector origin;
        public Vector direction;
        @Name("origin_attached") public ObjectRef originAttached;
        @Name("direction_attached") public ObjectRef directionAttached;
        @Name("die_on_contact") public boolean dieOnContact;
        @Name("strength_tween") public Tween<Range<Double>> strengthTween;
        @Name("origin_tween") public Tween<Vector> originTween;
        @Name("direction_tween") public Tween<Vector> directionTween;

        public Attractor(Kind kind) {
            this.kind = kind;
        }
    }
}
