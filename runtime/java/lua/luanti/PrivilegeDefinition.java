package lua.luanti;

import lua.Name;
import lua.Plain;

/** Describes a privilege. */
@Plain
public class PrivilegeDefinition {
    public String description;
    @Name("give_to_singleplayer") public boolean giveToSingleplayer;
    @Name("give_to_admin") public boolean giveToAdmin;
    @Name("on_grant") public Change onGrant;
    @Name("on_revoke") public Change onRevoke;

    /** The second name is null if a mod made the change. Returns whether later callbacks run too. */
    @FunctionalInterface
    public interface Change {
        boolean changed(String playerName, String byName);
    }
}
