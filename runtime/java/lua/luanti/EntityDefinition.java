package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.Function;
import lua.Name;
import lua.Plain;

/** Describes a kind of entity as Lua mods do. In Java, it is simpler to extend {@link Entity}. */
@Plain
public class EntityDefinition {
    @Name("initial_properties") public ObjectProperties initialProperties;
    @Name("on_activate") public Activate onActivate;
    @Name("on_deactivate") public BiConsumer<LuaEntity, Boolean> onDeactivate;
    @Name("on_step") public Step onStep;
    @Name("on_punch") public Punch onPunch;
    @Name("on_death") public BiConsumer<LuaEntity, ObjectRef> onDeath;
    @Name("on_rightclick") public BiConsumer<LuaEntity, ObjectRef> onRightClick;
    @Name("on_attach_child") public BiConsumer<LuaEntity, ObjectRef> onAttachChild;
    @Name("on_detach_child") public BiConsumer<LuaEntity, ObjectRef> onDetachChild;
    @Name("on_detach") public BiConsumer<LuaEntity, ObjectRef> onDetach;
    @Name("get_staticdata") public Function<LuaEntity, String> getStaticData;

    @FunctionalInterface
    public interface Activate {
        void activate(LuaEntity self, String staticData, double secondsAway);
    }

    @FunctionalInterface
    public interface Step {
        void step(LuaEntity self, double seconds, MoveResult move);
    }

    @FunctionalInterface
    public interface Punch {
        boolean punch(
                LuaEntity self, ObjectRef puncher, Double sinceLastPunch, ToolDefinition.Capabilities tool,
                Vector direction, int damage);
    }
}
