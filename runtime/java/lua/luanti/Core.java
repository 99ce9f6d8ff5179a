package lua.luanti;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** The engine's functions, which older mods know as {@code minetest}. */
@Extern("core")
public final class Core {
    public static Settings settings;
    @Name("registered_nodes") public static LuaTable<String, NodeDefinition> registeredNodes;
    @Name("registered_items") public static LuaTable<String, ItemDefinition> registeredItems;
    @Name("registered_chatcommands") public static LuaTable<String, ChatCommand> registeredChatCommands;

    private Core() {
    }

    public enum LogLevel {
        @Name("error") ERROR,
        @Name("warning") WARNING,
        @Name("action") ACTION,
        @Name("info") INFO,
        @Name("verbose") VERBOSE
    }

    /** Returns whether it has dealt with the form. */
    @FunctionalInterface
    public interface FormHandler {
        boolean receive(Player player, String formName, LuaTable<String, String> fields);
    }

    /** Null once the mod has loaded. */
    @Name("get_current_modname")
    public static native String getCurrentModName();

    /** It works only while the mod loads, so call it from {@code main} and keep the result. */
    @Name("get_mod_storage")
    public static native Metadata getModStorage();

    @Name("get_modpath")
    public static native String getModPath(String mod);

    @Name("get_worldpath")
    public static native String getWorldPath();

    public static native void log(LogLevel level, String text);

    @Name("request_shutdown")
    public static native void requestShutdown();

    @Name("register_node")
    public static native void registerNode(String name, NodeDefinition node);

    @Name("register_craftitem")
    public static native void registerCraftItem(String name, ItemDefinition item);

    @Name("register_tool")
    public static native void registerTool(String name, ToolDefinition tool);

    @Name("register_craft")
    public static native void registerCraft(Recipe recipe);

    @Name("register_alias")
    public static native void registerAlias(String alias, String name);

    @Name("register_abm")
    public static native void registerBlockModifier(BlockModifier modifier);

    @Name("register_chatcommand")
    public static native void registerChatCommand(String name, ChatCommand command);

    @Name("register_privilege")
    public static native void registerPrivilege(String name, String description);

    @Name("register_globalstep")
    public static native void registerGlobalStep(DoubleConsumer step);

    @Name("register_on_mods_loaded")
    public static native void registerOnModsLoaded(Runnable action);

    @Name("register_on_shutdown")
    public static native void registerOnShutdown(Runnable action);

    @Name("register_on_newplayer")
    public static native void registerOnNewPlayer(Consumer<Player> action);

    @Name("register_on_joinplayer")
    public static native void registerOnJoinPlayer(Consumer<Player> action);

    @Name("register_on_leaveplayer")
    public static native void registerOnLeavePlayer(Consumer<Player> action);

    @Name("register_on_dieplayer")
    public static native void registerOnDiePlayer(Consumer<Player> action);

    @Name("register_on_dignode")
    public static native void registerOnDigNode(NodeDefinition.Touch action);

    @Name("register_on_placenode")
    public static native void registerOnPlaceNode(NodeDefinition.Touch action);

    @Name("register_on_punchnode")
    public static native void registerOnPunchNode(NodeDefinition.Touch action);

    @Name("register_on_player_receive_fields")
    public static native void registerOnPlayerReceiveFields(FormHandler handler);

    /** The filter takes a player's name and the message, and returns whether to hide it. */
    @Name("register_on_chat_message")
    public static native void registerOnChatMessage(BiPredicate<String, String> filter);

    public static native Job after(double seconds, Runnable action);

    @Name("get_us_time")
    public static native double getMicroseconds();

    @Name("get_timeofday")
    public static native double getTimeOfDay();

    @Name("set_timeofday")
    public static native void setTimeOfDay(double fraction);

    /** Its name is {@code "ignore"} where the map is not loaded. */
    @Name("get_node")
    public static native Node getNode(Vector position);

    @Name("set_node")
    public static native void setNode(Vector position, Node node);

    /** Keeps the metadata, and runs no callbacks. */
    @Name("swap_node")
    public static native void swapNode(Vector position, Node node);

    @Name("remove_node")
    public static native void removeNode(Vector position);

    @Name("dig_node")
    public static native boolean digNode(Vector position);

    @Name("get_meta")
    public static native NodeMetadata getMeta(Vector position);

    @Name("get_node_timer")
    public static native NodeTimer getNodeTimer(Vector position);

    @Name("load_area")
    public static native void loadArea(Vector min);

    @Name("load_area")
    public static native void loadArea(Vector min, Vector max);

    @Name("is_protected")
    public static native boolean isProtected(Vector position, String playerName);

    /** Null if there is none. */
    @Name("find_node_near")
    public static native Vector findNodeNear(Vector position, int radius, String[] names);

    @Name("find_nodes_in_area")
    public static native Vector[] findNodesInArea(Vector min, Vector max, String[] names);

    @Name("get_item_group")
    public static native int getItemGroup(String item, String group);

    @Name("add_item")
    public static native ObjectRef addItem(Vector position, ItemStack items);

    @Name("get_objects_inside_radius")
    public static native ObjectRef[] getObjectsInsideRadius(Vector position, double radius);

    /** Null if the player is not connected. */
    @Name("get_player_by_name")
    public static native Player getPlayerByName(String name);

    @Name("get_connected_players")
    public static native Player[] getConnectedPlayers();

    @Name("check_player_privs")
    public static native boolean checkPlayerPrivs(String playerName, String... privileges);

    @Name("chat_send_all")
    public static native void chatSendAll(String text);

    @Name("chat_send_player")
    public static native void chatSendPlayer(String playerName, String text);

    @Name("show_formspec")
    public static native void showFormspec(String playerName, String formName, String formspec);

    @Name("formspec_escape")
    public static native String formspecEscape(String text);

    public static native String colorize(String color, String text);

    @Name("sound_play")
    public static native void soundPlay(String name);

    @Name("pos_to_string")
    public static native String posToString(Vector position);

    /** Null if the text is no position. */
    @Name("string_to_pos")
    public static native Vector stringToPos(String text);
}
