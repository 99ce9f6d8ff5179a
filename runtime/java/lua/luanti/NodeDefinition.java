package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes a node. A field that is never set keeps the engine's default. */
@Plain
public class NodeDefinition extends ItemDefinition {
    public enum DrawType {
        @Name("normal") NORMAL,
        @Name("airlike") AIRLIKE,
        @Name("liquid") LIQUID,
        @Name("flowingliquid") FLOWING_LIQUID,
        @Name("glasslike") GLASSLIKE,
        @Name("glasslike_framed") GLASSLIKE_FRAMED,
        @Name("glasslike_framed_optional") GLASSLIKE_FRAMED_OPTIONAL,
        @Name("allfaces") ALL_FACES,
        @Name("allfaces_optional") ALL_FACES_OPTIONAL,
        @Name("torchlike") TORCHLIKE,
        @Name("signlike") SIGNLIKE,
        @Name("plantlike") PLANTLIKE,
        @Name("plantlike_rooted") PLANTLIKE_ROOTED,
        @Name("firelike") FIRELIKE,
        @Name("fencelike") FENCELIKE,
        @Name("raillike") RAILLIKE,
        @Name("nodebox") NODE_BOX,
        @Name("mesh") MESH
    }

    public enum ParamType {
        @Name("none") NONE,
        @Name("light") LIGHT
    }

    public enum ParamType2 {
        @Name("none") NONE,
        @Name("flowingliquid") FLOWING_LIQUID,
        @Name("wallmounted") WALLMOUNTED,
        @Name("facedir") FACEDIR,
        @Name("4dir") FOURDIR,
        @Name("leveled") LEVELED,
        @Name("degrotate") DEGROTATE,
        @Name("meshoptions") MESH_OPTIONS,
        @Name("color") COLOR,
        @Name("colorfacedir") COLOR_FACEDIR,
        @Name("color4dir") COLOR_FOURDIR,
        @Name("colorwallmounted") COLOR_WALLMOUNTED,
        @Name("colordegrotate") COLOR_DEGROTATE,
        @Name("glasslikeliquidlevel") GLASSLIKE_LIQUID_LEVEL
    }

    public enum Transparency {
        @Name("opaque") OPAQUE,
        @Name("clip") CLIP,
        @Name("blend") BLEND
    }

    public enum LiquidType {
        @Name("none") NONE,
        @Name("source") SOURCE,
        @Name("flowing") FLOWING
    }

    public enum Side {
        @Name("top") TOP,
        @Name("bottom") BOTTOM,
        @Name("front") FRONT,
        @Name("left") LEFT,
        @Name("back") BACK,
        @Name("right") RIGHT
    }

    // Each pair is one entry of the table, in two forms: set either.

    public String[] tiles;
    @Name("tiles") public Tile[] tileDefinitions;
    public String drop;
    @Name("drop") public Drop dropTable;
    public String drawtype;
    @Name("drawtype") public DrawType drawType;
    public String paramtype;
    @Name("paramtype") public ParamType paramType;
    public String paramtype2;
    @Name("paramtype2") public ParamType2 paramType2;
    public boolean pointable;

    /**
     * For {@code "blocking"}.
     *
     * @since 5.9
     */
    @Name("pointable") public String pointableMode;

    // Looks and shape

    @Name("overlay_tiles") public Tile[] overlayTiles;
    @Name("special_tiles") public Tile[] specialTiles;
    @Name("visual_scale") public double visualScale;
    @Name("use_texture_alpha") public Transparency useTextureAlpha;
    public String mesh;
    @Name("post_effect_color") public String postEffectColor;

    /** @since 5.8 */
    @Name("post_effect_color_shaded") public boolean postEffectColorShaded;

    public int waving;
    @Name("node_box") public NodeBox nodeBox;
    @Name("selection_box") public NodeBox selectionBox;
    @Name("collision_box") public NodeBox collisionBox;
    @Name("connects_to") public String[] connectsTo;
    @Name("connect_sides") public Side[] connectSides;
    public int leveled;
    @Name("leveled_max") public int leveledMax;
    public NodeSounds sounds;

    // Behaviour

    public boolean walkable;
    public boolean diggable;
    public boolean climbable;
    @Name("buildable_to") public boolean buildableTo;
    public boolean floodable;
    @Name("sunlight_propagates") public boolean sunlightPropagates;
    @Name("is_ground_content") public boolean isGroundContent;
    @Name("damage_per_second") public int damagePerSecond;
    public int drowning;
    @Name("move_resistance") public int moveResistance;
    @Name("place_param2") public int placeParam2;

    /** @since 5.9 */
    @Name("wallmounted_rotate_vertical") public boolean wallmountedRotateVertical;

    @Name("legacy_facedir_simple") public boolean legacyFacedirSimple;
    @Name("legacy_wallmounted") public boolean legacyWallmounted;
    @Name("liquidtype") public LiquidType liquidType;
    @Name("liquid_alternative_flowing") public String liquidAlternativeFlowing;
    @Name("liquid_alternative_source") public String liquidAlternativeSource;
    @Name("liquid_viscosity") public int liquidViscosity;
    @Name("liquid_range") public int liquidRange;
    @Name("liquid_renewable") public boolean liquidRenewable;
    @Name("liquid_move_physics") public boolean liquidMovePhysics;

    // Callbacks. A name that ends in Full passes all of the engine's arguments.

    @Name("on_construct") public Consumer<Vector> onConstruct;
    @Name("on_destruct") public Consumer<Vector> onDestruct;
    @Name("after_destruct") public BiConsumer<Vector, Node> afterDestruct;
    @Name("after_place_node") public AfterPlace afterPlaceNode;
    @Name("can_dig") public BiPredicate<Vector, ObjectRef> canDig;
    @Name("on_dig") public Dig onDig;
    @Name("after_dig_node") public AfterDig afterDigNode;
    @Name("preserve_metadata") public PreserveMetadata preserveMetadata;
    @Name("on_punch") public Touch onPunch;
    @Name("on_punch") public Punch onPunchFull;
    @Name("on_rightclick") public RightClick onRightClick;
    @Name("on_rightclick") public FullRightClick onRightClickFull;
    @Name("on_timer") public Tick onTimer;

    /** @since 5.14 */
    @Name("on_timer") public FullTick onTimerFull;

    @Name("on_flood") public Flood onFlood;
    @Name("on_blast") public Blast onBlast;
    @Name("on_receive_fields") public ReceiveFields onReceiveFields;
    @Name("allow_metadata_inventory_move") public InventoryCallbacks.AllowMove<Vector> allowMetadataInventoryMove;
    @Name("allow_metadata_inventory_put") public InventoryCallbacks.AllowTransfer<Vector> allowMetadataInventoryPut;
    @Name("allow_metadata_inventory_take") public InventoryCallbacks.AllowTransfer<Vector> allowMetadataInventoryTake;
    @Name("on_metadata_inventory_move") public InventoryCallbacks.OnMove<Vector> onMetadataInventoryMove;
    @Name("on_metadata_inventory_put") public InventoryCallbacks.OnTransfer<Vector> onMetadataInventoryPut;
    @Name("on_metadata_inventory_take") public InventoryCallbacks.OnTransfer<Vector> onMetadataInventoryTake;

    @Plain
    public static class NodeSounds {
        public Sound footstep;
        public Sound dig;
        public Sound dug;
        public Sound place;
        @Name("place_failed") public Sound placeFailed;
        public Sound fall;
    }

    /** Returns the stack that the clicker is left with. */
    @FunctionalInterface
    public interface RightClick {
        ItemStack click(Vector position, Node node, ObjectRef clicker, ItemStack held);
    }

    @FunctionalInterface
    public interface FullRightClick {
        ItemStack click(Vector position, Node node, ObjectRef clicker, ItemStack held, PointedThing target);
    }

    /** The actor may be null. */
    @FunctionalInterface
    public interface Touch {
        void touch(Vector position, Node node, ObjectRef actor);
    }

    @FunctionalInterface
    public interface Punch {
        void punch(Vector position, Node node, ObjectRef actor, PointedThing target);
    }

    /** Returns whether to run the timer again. */
    @FunctionalInterface
    public interface Tick {
        boolean tick(Vector position, double elapsed);
    }

    @FunctionalInterface
    public interface FullTick {
        boolean tick(Vector position, double elapsed, Node node, double timeout);
    }

    /** Returns whether the stack keeps its item. */
    @FunctionalInterface
    public interface AfterPlace {
        boolean placed(Vector position, ObjectRef actor, ItemStack items, PointedThing target);
    }

    /** Returns whether the node was dug. */
    @FunctionalInterface
    public interface Dig {
        boolean dig(Vector position, Node node, ObjectRef actor);
    }

    @FunctionalInterface
    public interface AfterDig {
        void dug(Vector position, Node oldNode, Metadata.Table oldMetadata, ObjectRef actor);
    }

    @FunctionalInterface
    public interface PreserveMetadata {
        void preserve(
                Vector position, Node oldNode, LuaTable<String, String> oldMetadata,
                LuaTable<Integer, ItemStack> drops);
    }

    /** Returns whether to hold the liquid back. */
    @FunctionalInterface
    public interface Flood {
        boolean flood(Vector position, Node oldNode, Node newNode);
    }

    @FunctionalInterface
    public interface Blast {
        void blast(Vector position, double intensity);
    }

    @FunctionalInterface
    public interface ReceiveFields {
        void receive(Vector position, String formName, LuaTable<String, String> fields, Player sender);
    }
}
