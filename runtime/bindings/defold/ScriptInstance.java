package lua.defold;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** What the three kinds of script have in common. Each component that uses a script gets an object of its class. */
public abstract class ScriptInstance {
    /** The engine's {@code self}. It holds the properties, and the Java object. */
    @Extern
    static final class Self {
        @Name("Java object") ScriptInstance instance;

        @Operator("{}")
        Self() {
        }
    }

    /** The {@code self} of the object that is about to be constructed. */
    private static Self next;

    /** The compiler reads and writes a {@link Property} through it. */
    final Self self;

    /** An object that the engine did not ask for, as in a test, keeps its properties in a table of its own. */
    ScriptInstance() {
        self = next == null ? new Self() : next;
        next = null;
        self.instance = this;
    }

    /** The compiler calls it at each callback, and constructs the object if the result is null. */
    static ScriptInstance find(Self self) {
        ScriptInstance found = self.instance;
        if (found == null) {
            next = self;
        }
        return found;
    }

    protected void init() {
    }

    protected void update(double dt) {
    }

    /** Cast the message to a {@code @Plain} class of yours or of this package, or to {@code LuaTable}. */
    @Name("on_message")
    protected void onMessage(Hash id, Object message, Url sender) {
    }

    @Name("on_reload")
    protected void onReload() {
    }
}
