package platformer.rules;

/** Something that the player should see and hear, and where it was. */
public record Happening(Kind kind, double x, double y) {
    public enum Kind { JUMP, LANDING, BOUNCE, STAR, LANTERN, FALL, LIFT_OFF }
}
