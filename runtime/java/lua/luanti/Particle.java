package lua.luanti;

import lua.Name;
import lua.Plain;

/** One particle. */
@Plain
public class Particle extends ParticleStyle {
    public Vector pos;
    public Vector velocity;
    public Vector acceleration;
    public Vector drag;
    @Name("expirationtime") public double expirationTime;
    public double size;
}
