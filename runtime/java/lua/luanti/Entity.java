package lua.luanti;

import java.util.function.Supplier;
import lua.Extern;
import lua.Operator;

/**
 * The Java side of one entity. Extend it, override the callbacks that you need, and give the class's constructor to
 * {@link Core#registerEntity}. The object lives until the entity is removed or its map block is unloaded.
 */
public abstract class Entity {
    /** Each mod has its own, so that it never takes an object of another mod for one of its own classes. */
    private static final Object KEY = new Object();

    /** The engine's table for an entity, in which the Java object is kept. */
    @Extern
    private static final class Holder extends LuaEntity {
        @Operator("[]") native Entity find(Object key);
        @Operator("[]=") native void keep(Object key, Entity entity);
    }

    private ObjectRef object;

    /** Null for a player, for another mod's entity, and for one that is gone. */
    public static Entity of(ObjectRef object) {
        LuaEntity table = object.getLuaEntity();
        return table == null ? null : in(table);
    }

    /** The entity as the engine has it. It is there from {@link #onActivate} on, and not yet in the constructor. */
    public final ObjectRef object() {
        if (object == null) {
            throw new IllegalStateException("the entity is not active yet: use onActivate instead of the constructor");
        }
        return object;
    }

    /** The text is what {@link #getStaticData} returned or {@link Core#addEntity} was given, or else empty. */
    protected void onActivate(String staticData, double secondsAway) {
    }

    /** The engine saves the result with the map, and may ask for it at any time. */
    protected String getStaticData() {
        return "";
    }

    protected void onDeactivate(boolean isRemoved) {
    }

    /** The move is null unless the entity is {@link ObjectProperties#physical} and is not attached. */
    protected void onStep(double seconds, MoveResult move) {
    }

    /** Returns whether to prevent the damage. The puncher may be null. */
    protected boolean onPunch(Punch punch) {
        return false;
    }

    /** The killer may be null. */
    protected void onDeath(ObjectRef killer) {
    }

    protected void onRightClick(ObjectRef clicker) {
    }

    protected void onAttachChild(ObjectRef child) {
    }

    protected void onDetachChild(ObjectRef child) {
    }

    protected void onDetach(ObjectRef parent) {
    }

    /** A blow that the entity takes. The direction points away from the puncher. */
    public record Punch(
            ObjectRef puncher, Double sinceLastPunch, ToolDefinition.Capabilities tool, Vector direction, int damage) {
    }

    static EntityDefinition define(ObjectProperties properties, Supplier<? extends Entity> create) {
        EntityDefinition definition = new EntityDefinition();
        definition.initialProperties = properties;
        definition.onActivate = (self, staticData, secondsAway) -> {
            Entity entity = create.get();
            entity.object = self.object;
            ((Holder) self).keep(KEY, entity);
            entity.onActivate(staticData, secondsAway);
        };
        definition.getStaticData = self -> in(self).getStaticData();
        definition.onDeactivate = (self, isRemoved) -> in(self).onDeactivate(Boolean.TRUE.equals(isRemoved));
        definition.onStep = (self, seconds, move) -> in(self).onStep(seconds, move);
        definition.onPunch = (self, puncher, sinceLastPunch, tool, direction, damage) ->
                in(self).onPunch(new Punch(puncher, sinceLastPunch, tool, direction, damage));
        definition.onDeath = (self, killer) -> in(self).onDeath(killer);
        definition.onRightClick = (self, clicker) -> in(self).onRightClick(clicker);
        definition.onAttachChild = (self, child) -> in(self).onAttachChild(child);
        definition.onDetachChild = (self, child) -> in(self).onDetachChild(child);
        definition.onDetach = (self, parent) -> in(self).onDetach(parent);
        return definition;
    }

    private static Entity in(LuaEntity table) {
        return ((Holder) table).find(KEY);
    }
}
