package lua.roblox;

import lua.Extern;
import lua.Name;

/** Makes a model a character. */
@Extern
public class Humanoid extends Instance {
    @Name("Health") public double health;
    @Name("MaxHealth") public double maxHealth;
    @Name("WalkSpeed") public double walkSpeed;
    @Name("JumpHeight") public double jumpHeight;
    @Name("RootPart") public BasePart rootPart;
    @Name("Died") public Signal0 died;
    @Name("HealthChanged") public Signal<Double> healthChanged;

    @Name("TakeDamage")
    public native void takeDamage(double amount);

    @Name("MoveTo")
    public native void moveTo(Vector3 position);
}
