package lua.luanti;

import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** Describes a command that starts with a slash. */
@Plain
public class ChatCommand {
    public String params;
    public String description;

    /** The privileges that a player needs for it. */
    public LuaTable<String, Boolean> privs = new LuaTable<>();

    @Name("func") public Handler handler;

    /** The message may be null. */
    @MultiReturn
    public record Reply(boolean succeeded, String message) {
    }

    @FunctionalInterface
    public interface Handler {
        Reply run(String playerName, String argument);
    }
}
