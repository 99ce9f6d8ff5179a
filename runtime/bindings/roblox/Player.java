package lua.roblox;

import lua.Extern;
import lua.Name;

/** A connected user. */
@Extern
public class Player extends Instance {
    @Name("UserId") public long userId;
    @Name("DisplayName") public String displayName;
    @Name("CharacterAdded") public Signal<Model> characterAdded;
    @Name("CharacterRemoving") public Signal<Model> characterRemoving;

    /** Null until it has spawned. */
    @Name("Character") public Model character;

    @Name("Kick")
    public native void kick(String message);
}
