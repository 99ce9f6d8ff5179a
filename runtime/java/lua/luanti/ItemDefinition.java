package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes an item. A field that is never set keeps the engine's default. */
@Plain
public class ItemDefinition {
    public enum TouchMode {
        @Name("long_dig_short_place") LONG_DIG_SHORT_PLACE,
        @Name("short_dig_long_place") SHORT_DIG_LONG_PLACE,
        @Name("user") USER
    }

    public String description;
    @Name("short_description") public String shortDescription;
    public LuaTable<String, Integer> groups = new LuaTable<>();
    @Name("inventory_image") public String inventoryImage;
    @Name("inventory_overlay") public String inventoryOverlay;
    @Name("wield_image") public String wieldImage;
    @Name("wield_overlay") public String wieldOverlay;

    /** @since 5.15 */
    @Name("inventory_image") public Tile inventoryAnimation;

    /** @since 5.15 */
    @Name("inventory_overlay") public Tile inventoryOverlayAnimation;

    /** @since 5.15 */
    @Name("wield_image") public Tile wieldAnimation;

    /** @since 5.15 */
    @Name("wield_overlay") public Tile wieldOverlayAnimation;

    @Name("wield_scale") public Vector wieldScale;
    public String palette;
    public String color;
    @Name("stack_max") public int stackMax;
    @Name("light_source") public int lightSource;
    public double range;
    @Name("liquids_pointable") public boolean liquidsPointable;

    /** @since 5.9 */
    public Pointabilities pointabilities;

    @Name("tool_capabilities") public ToolDefinition.Capabilities toolCapabilities;

    /** @since 5.9 */
    @Name("wear_color") public ToolDefinition.WearBar wearColor;

    @Name("node_placement_prediction") public String nodePlacementPrediction;
    @Name("node_dig_prediction") public String nodeDigPrediction;

    /** @since 5.9 */
    @Name("touch_interaction") public TouchMode touchInteraction;

    /** @since 5.9 */
    @Name("touch_interaction") public TouchModes touchInteractions;

    public ItemSounds sound;
    @Name("on_use") public Use onUse;
    @Name("on_place") public Use onPlace;
    @Name("on_secondary_use") public Use onSecondaryUse;
    @Name("on_drop") public Throw onDrop;

    /** @since 5.7 */
    @Name("on_pickup") public Pickup onPickup;

    @Name("after_use") public AfterUse afterUse;

    // The engine sets these three in the definitions that it keeps.
    @Name("name") public String registeredName;
    @Name("type") public String registeredType;
    @Name("mod_origin") public String modOrigin;

    @Plain
    public static class ItemSounds {
        public Sound breaks;
        public Sound eat;

        /** @since 5.7 */
        @Name("punch_use") public Sound punchUse;

        /** @since 5.7 */
        @Name("punch_use_air") public Sound punchUseAir;
    }

    /** @since 5.9 */
    @Plain
    public static class TouchModes {
        @Name("pointed_nothing") public TouchMode pointedNothing;
        @Name("pointed_node") public TouchMode pointedNode;
        @Name("pointed_object") public TouchMode pointedObject;
    }

    /** Returns the stack that the user is left with, or null for no change. */
    @FunctionalInterface
    public interface Use {
        ItemStack use(ItemStack items, ObjectRef user, PointedThing target);
    }

    /** Returns the stack that the actor is left with. */
    @FunctionalInterface
    public interface Throw {
        ItemStack drop(ItemStack items, ObjectRef actor, Vector position);
    }

    /** Returns what stays on the ground, or null for no change. */
    @FunctionalInterface
    public interface Pickup {
        ItemStack pickUp(ItemStack items, ObjectRef actor, PointedThing target, Double sinceLastPunch);
    }

    /** Returns the worn tool, or null for no change. */
    @FunctionalInterface
    public interface AfterUse {
        ItemStack used(ItemStack items, ObjectRef user, Node node, ToolDefinition.DigResult dig);
    }
}
