package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** The types of the callbacks that {@link Core} registers, and the lists in which the engine keeps them. */
@Extern("core")
public class Callbacks {
    @Name("registered_globalsteps") public static LuaTable<Integer, DoubleConsumer> globalSteps;
    @Name("registered_on_mods_loaded") public static LuaTable<Integer, Runnable> onModsLoaded;
    @Name("registered_on_shutdown") public static LuaTable<Integer, Runnable> onShutdown;
    @Name("registered_on_newplayers") public static LuaTable<Integer, Consumer<Player>> onNewPlayer;
    @Name("registered_on_prejoinplayers") public static LuaTable<Integer, PreJoin> onPreJoinPlayer;
    @Name("registered_on_authplayers") public static LuaTable<Integer, Login> onAuthPlayer;
    @Name("registered_can_bypass_userlimit") public static LuaTable<Integer, Admission> canBypassUserLimit;
    @Name("registered_on_joinplayers") public static LuaTable<Integer, Join> onJoinPlayer;
    @Name("registered_on_leaveplayers") public static LuaTable<Integer, Leave> onLeavePlayer;
    @Name("registered_on_dieplayers") public static LuaTable<Integer, BiConsumer<Player, HpChangeReason>> onDiePlayer;
    @Name("registered_on_respawnplayers") public static LuaTable<Integer, Predicate<Player>> onRespawnPlayer;
    @Name("registered_on_punchplayers") public static LuaTable<Integer, PunchPlayer> onPunchPlayer;

    @Name("registered_on_rightclickplayers")
    public static LuaTable<Integer, BiConsumer<Player, ObjectRef>> onRightClickPlayer;

    @Name("registered_on_cheats") public static LuaTable<Integer, BiConsumer<Player, Cheat>> onCheat;
    @Name("registered_on_dignodes") public static LuaTable<Integer, NodeDefinition.Touch> onDigNode;
    @Name("registered_on_placenodes") public static LuaTable<Integer, PlaceNode> onPlaceNode;
    @Name("registered_on_punchnodes") public static LuaTable<Integer, NodeDefinition.Punch> onPunchNode;
    @Name("registered_on_generateds") public static LuaTable<Integer, Generated> onGenerated;

    @Name("registered_on_liquid_transformed")
    public static LuaTable<Integer, BiConsumer<Vector[], Node[]>> onLiquidTransformed;

    /** @since 5.7 */
    @Name("registered_on_mapblocks_changed") public static LuaTable<Integer, MapblocksChanged> onMapblocksChanged;

    @Name("registered_on_player_receive_fields")
    public static LuaTable<Integer, Core.FormHandler> onPlayerReceiveFields;

    @Name("registered_on_chat_messages") public static LuaTable<Integer, BiPredicate<String, String>> onChatMessage;
    @Name("registered_on_chatcommands") public static LuaTable<Integer, Command> onChatCommand;
    @Name("registered_on_crafts") public static LuaTable<Integer, Craft> onCraft;
    @Name("registered_craft_predicts") public static LuaTable<Integer, Craft> craftPredictions;

    @Name("registered_allow_player_inventory_actions")
    public static LuaTable<Integer, AllowInventoryAction> allowPlayerInventoryAction;

    @Name("registered_on_player_inventory_actions")
    public static LuaTable<Integer, OnInventoryAction> onPlayerInventoryAction;

    @Name("registered_on_protection_violation")
    public static LuaTable<Integer, BiConsumer<Vector, String>> onProtectionViolation;

    @Name("registered_on_item_eats") public static LuaTable<Integer, Eat> onItemEat;

    /** @since 5.7 */
    @Name("registered_on_item_pickups") public static LuaTable<Integer, ItemDefinition.Pickup> onItemPickup;

    @Name("registered_on_priv_grant") public static LuaTable<Integer, PrivilegeChange> onPrivGrant;
    @Name("registered_on_priv_revoke") public static LuaTable<Integer, PrivilegeChange> onPrivRevoke;
    @Name("registered_on_modchannel_message") public static LuaTable<Integer, ChannelMessage> onModChannelMessage;

    protected Callbacks() {
    }

    /** Returns the reason for turning the player away, or null. */
    @FunctionalInterface
    public interface PreJoin {
        String refuse(String playerName, String address);
    }

    @FunctionalInterface
    public interface Login {
        void attempted(String playerName, String address, boolean succeeded);
    }

    @FunctionalInterface
    public interface Admission {
        boolean admits(String playerName, String address);
    }

    /** The last login is null for a new player. */
    @FunctionalInterface
    public interface Join {
        void joined(Player player, Long lastLogin);
    }

    @FunctionalInterface
    public interface Leave {
        void left(Player player, boolean hasTimedOut);
    }

    /** Returns whether to prevent the damage. */
    @FunctionalInterface
    public interface PunchPlayer {
        boolean punched(
                Player player, ObjectRef hitter, Double sinceLastPunch, ToolDefinition.Capabilities tool,
                Vector direction, double damage);
    }

    @FunctionalInterface
    public interface HpChange {
        void changed(Player player, int change, HpChangeReason reason);
    }

    @FunctionalInterface
    public interface HpModifier {
        ModifiedHp modify(Player player, int change, HpChangeReason reason);
    }

    @MultiReturn
    public record ModifiedHp(int change, boolean skipsOtherModifiers) {
    }

    /** Returns whether the stack keeps its item. */
    @FunctionalInterface
    public interface PlaceNode {
        boolean placed(
                Vector position, Node newNode, ObjectRef actor, Node oldNode, ItemStack items, PointedThing target);
    }

    @FunctionalInterface
    public interface Generated {
        void generated(Vector min, Vector max, long seed);
    }

    @FunctionalInterface
    public interface GeneratedInMapgen {
        void generated(VoxelManip voxels, Vector min, Vector max, long seed);
    }

    /** The action is one of the constants of {@link Core} that start with {@code EMERGE}. */
    @FunctionalInterface
    public interface Emerged {
        void emerged(Vector block, int action, int remaining);
    }

    @FunctionalInterface
    public interface MapblocksChanged {
        void changed(LuaTable<Long, Boolean> positionHashes, int count);
    }

    /** Returns whether it has dealt with the command. */
    @FunctionalInterface
    public interface Command {
        boolean intercept(String playerName, String command, String argument);
    }

    /** Returns another output, or null for no change. */
    @FunctionalInterface
    public interface Craft {
        ItemStack craft(ItemStack output, Player player, ItemStack[] grid, Inventory inventory);
    }

    /** Returns how many items may move, or null for all. */
    @FunctionalInterface
    public interface AllowInventoryAction {
        Integer allow(Player player, Inventory.Action action, Inventory inventory, Inventory.Change change);
    }

    @FunctionalInterface
    public interface OnInventoryAction {
        void happened(Player player, Inventory.Action action, Inventory inventory, Inventory.Change change);
    }

    /** Returns the stack that the eater is left with, or null to let the engine go on. */
    @FunctionalInterface
    public interface Eat {
        ItemStack eat(int hpChange, String replacement, ItemStack items, ObjectRef actor, PointedThing target);
    }

    /** The second name is null if a mod made the change. Returns whether later callbacks run too. */
    @FunctionalInterface
    public interface PrivilegeChange {
        boolean changed(String playerName, String byName, String privilege);
    }

    @FunctionalInterface
    public interface ChannelMessage {
        void received(String channel, String sender, String message);
    }

    @Plain
    public static class Cheat {
        public String type;
    }
}
