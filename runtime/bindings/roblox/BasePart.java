package lua.roblox;

import lua.Extern;
import lua.Name;

/** A solid object. */
@Extern
public class BasePart extends PVInstance {
    @Name("Position") public Vector3 position;
    @Name("Size") public Vector3 size;
    @Name("AssemblyLinearVelocity") public Vector3 assemblyLinearVelocity;
    @Name("CFrame") public CFrame cframe;
    @Name("Color") public Color3 color;
    @Name("Material") public Material material;
    @Name("Transparency") public double transparency;
    @Name("Anchored") public boolean anchored;
    @Name("CanCollide") public boolean canCollide;
    @Name("CanTouch") public boolean canTouch;
    @Name("Touched") public Signal<BasePart> touched;
    @Name("TouchEnded") public Signal<BasePart> touchEnded;

    @Name("ApplyImpulse")
    public native void applyImpulse(Vector3 impulse);
}
