package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lua.Extern;
import lua.LuaIterator;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;

/**
 * The engine's functions, which older mods know as {@code minetest}. A definition is registered as a copy, so it can be
 * changed and registered again, unless its method says otherwise.
 */
@Extern("core")
public class Core {
    public static Settings settings;
    public static LuaTable<String, Boolean> features;

    /** @since 5.11 */
    @Name("protocol_versions") public static LuaTable<String, Integer> protocolVersions;

    @Name("registered_nodes") public static LuaTable<String, NodeDefinition> registeredNodes;
    @Name("registered_items") public static LuaTable<String, ItemDefinition> registeredItems;
    @Name("registered_craftitems") public static LuaTable<String, ItemDefinition> registeredCraftItems;
    @Name("registered_tools") public static LuaTable<String, ToolDefinition> registeredTools;
    @Name("registered_entities") public static LuaTable<String, EntityDefinition> registeredEntities;
    @Name("registered_aliases") public static LuaTable<String, String> registeredAliases;
    @Name("registered_abms") public static LuaTable<Integer, BlockModifier> registeredBlockModifiers;
    @Name("registered_lbms") public static LuaTable<Integer, LoadingBlockModifier> registeredLoadingBlockModifiers;
    @Name("registered_chatcommands") public static LuaTable<String, ChatCommand> registeredChatCommands;
    @Name("registered_privileges") public static LuaTable<String, PrivilegeDefinition> registeredPrivileges;
    @Name("luaentities") public static LuaTable<Integer, LuaEntity> luaEntities;

    /** @since 5.13 */
    @Name("objects_by_guid") public static LuaTable<String, ObjectRef> objectsByGuid;

    // In these three, the key is the definition's name, or its handle if it has none.
    @Name("registered_ores") public static LuaTable<Object, OreDefinition> registeredOres;
    @Name("registered_biomes") public static LuaTable<Object, BiomeDefinition> registeredBiomes;
    @Name("registered_decorations") public static LuaTable<Object, DecorationDefinition> registeredDecorations;

    public static int CONTENT_AIR;
    public static int CONTENT_IGNORE;
    public static int CONTENT_UNKNOWN;
    public static int EMERGE_CANCELLED;
    public static int EMERGE_ERRORED;
    public static int EMERGE_FROM_DISK;
    public static int EMERGE_FROM_MEMORY;
    public static int EMERGE_GENERATED;
    public static int LIGHT_MAX;
    public static int MAP_BLOCKSIZE;
    public static int PLAYER_MAX_BREATH_DEFAULT;
    public static int PLAYER_MAX_HP_DEFAULT;

    protected Core() {
    }

    public enum LogLevel {
        @Name("error") ERROR,
        @Name("warning") WARNING,
        @Name("action") ACTION,
        @Name("info") INFO,
        @Name("verbose") VERBOSE
    }

    public enum BlockStatus {
        @Name("unknown") UNKNOWN,
        @Name("emerging") EMERGING,
        @Name("loaded") LOADED,
        @Name("active") ACTIVE
    }

    public enum PathAlgorithm {
        @Name("A*") A_STAR,
        @Name("A*_noprefetch") A_STAR_NO_PREFETCH,
        @Name("Dijkstra") DIJKSTRA
    }

    public enum Compression {
        @Name("deflate") DEFLATE,
        @Name("raw_deflate") RAW_DEFLATE,
        @Name("zstd") ZSTD
    }

    public enum BuiltinHud {
        @Name("breath") BREATH,
        @Name("health") HEALTH,
        @Name("minimap") MINIMAP,
        @Name("hotbar") HOTBAR
    }

    /** Returns whether it has dealt with the form. */
    @FunctionalInterface
    public interface FormHandler {
        boolean receive(Player player, String formName, LuaTable<String, String> fields);
    }

    /** When something is missing, {@code missing} is a {@code LuaTable} of it. */
    @MultiReturn
    public record Missing(boolean hasAll, Object missing) {
    }

    @MultiReturn
    public record Sight(boolean isClear, Vector obstacle) {
    }

    @MultiReturn
    public record FallingNode(boolean succeeded, ObjectRef object) {
    }

    /** The position is null if nothing was placed. */
    @MultiReturn
    public record Placement(ItemStack leftover, Vector position) {
    }

    /** The object is null before 5.12. */
    @MultiReturn
    public record Dropped(ItemStack leftover, ObjectRef object) {
    }

    @MultiReturn
    public record CountedNodes(Vector[] positions, LuaTable<String, Integer> counts) {
    }

    // The server and its mods

    /** Null once the mod has loaded. */
    @Name("get_current_modname") public static native String getCurrentModName();

    /** It works only while the mod loads, so call it from {@code main} and keep the result. */
    @Name("get_mod_storage") public static native Metadata getModStorage();

    @Name("get_modpath") public static native String getModPath(String mod);
    @Name("get_modnames") public static native String[] getModNames();

    /** @since 5.16 */
    @Name("get_modnames") public static native String[] getModNames(boolean inLoadOrder);

    /** @since 5.9 */
    @Name("get_mod_data_path") public static native String getModDataPath();

    @Name("get_worldpath") public static native String getWorldPath();

    /** @since 5.7 */
    @Name("get_game_info") public static native ServerInfo.Game getGameInfo();

    @Name("get_version") public static native ServerInfo.Version getVersion();
    @Name("is_singleplayer") public static native boolean isSingleplayer();
    @Name("has_feature") public static native boolean hasFeature(String feature);
    @Name("has_feature") public static native Missing hasFeatures(LuaTable<String, Boolean> features);
    @Name("global_exists") public static native boolean globalExists(String name);
    public static native void log(String text);
    public static native void log(LogLevel level, String text);
    public static native void debug(Object... values);
    @Name("request_shutdown") public static native void requestShutdown();
    @Name("request_shutdown") public static native void requestShutdown(String message);

    @Name("request_shutdown")
    public static native void requestShutdown(String message, boolean offersReconnect, double delaySeconds);

    @Name("cancel_shutdown_requests") public static native void cancelShutdownRequests();
    @Name("get_server_status") public static native String getServerStatus();
    @Name("get_server_status") public static native String getServerStatus(String playerName, boolean hasJoined);
    @Name("get_server_uptime") public static native double getServerUptime();
    @Name("get_server_max_lag") public static native Double getServerMaxLag();
    @Name("dynamic_add_media") public static native boolean dynamicAddMedia(Media media, Consumer<String> onDelivery);
    @Name("mod_channel_join") public static native ModChannel modChannelJoin(String channel);

    // Files

    /** @since 5.15 */
    @Name("path_exists") public static native boolean pathExists(String path);

    public static native boolean mkdir(String path);
    public static native boolean rmdir(String path, boolean isRecursive);
    public static native boolean cpdir(String source, String destination);
    public static native boolean mvdir(String source, String destination);
    @Name("get_dir_list") public static native String[] getDirList(String path);
    @Name("get_dir_list") public static native String[] getDirList(String path, boolean listsFolders);
    @Name("safe_file_write") public static native boolean safeFileWrite(String path, String content);

    // Definitions

    public static void registerNode(String name, NodeDefinition node) {
        Definitions.registerNode(name, Definitions.copy(node));
    }

    public static void registerCraftItem(String name, ItemDefinition item) {
        Definitions.registerCraftItem(name, Definitions.copy(item));
    }

    public static void registerTool(String name, ToolDefinition tool) {
        Definitions.registerTool(name, Definitions.copy(tool));
    }

    /** Changes the fields that are set, where an empty {@code groups} counts as unset. Removing fields needs 5.9. */
    public static void overrideItem(String name, ItemDefinition changes, String... removedFields) {
        Definitions.overrideItem(name, Definitions.changes(changes, "groups", "tool_capabilities"), removedFields);
    }

    /** Each entity of this name gets a Java object from {@code create}, when it is added or loaded. */
    public static void registerEntity(String name, ObjectProperties properties, Supplier<? extends Entity> create) {
        registerEntity(name, Entity.define(properties, create));
    }

    public static void registerEntity(String name, EntityDefinition entity) {
        Definitions.registerEntity(name, Definitions.copy(entity));
    }

    /** The engine keeps the definition itself. */
    @Name("register_abm") public static native void registerBlockModifier(BlockModifier modifier);

    public static void registerLoadingBlockModifier(LoadingBlockModifier modifier) {
        Definitions.registerLoadingBlockModifier(Definitions.copy(modifier));
    }

    /** Returns a handle, or null if the engine refuses it, as do the next two. */
    public static Long registerOre(OreDefinition ore) {
        return Definitions.registerOre(Definitions.copy(ore));
    }

    public static Long registerBiome(BiomeDefinition biome) {
        return Definitions.registerBiome(Definitions.copy(biome));
    }

    public static Long registerDecoration(DecorationDefinition decoration) {
        return Definitions.registerDecoration(Definitions.copy(decoration));
    }

    /** The engine keeps the definition itself, and sees later changes to it. */
    @Name("register_chatcommand") public static native void registerChatCommand(String name, ChatCommand command);

    /** Changes the fields that are set, where an empty {@code privs} counts as unset. */
    public static void overrideChatCommand(String name, ChatCommand changes) {
        Definitions.overrideChatCommand(name, Definitions.changes(changes, "privs"));
    }

    public static void registerPrivilegeFull(String name, PrivilegeDefinition privilege) {
        Definitions.registerPrivilege(name, Definitions.copy(privilege));
    }

    @Name("register_privilege") public static native void registerPrivilege(String name, String description);
    @Name("register_craft") public static native void registerCraft(Recipe recipe);
    @Name("register_alias") public static native void registerAlias(String alias, String name);
    @Name("register_alias_force") public static native void registerAliasForce(String alias, String name);

    /** The result stands for the schematic, and has no fields. */
    @Name("register_schematic") public static native Schematic registerSchematic(Schematic schematic);

    @Name("register_authentication_handler")
    public static native void registerAuthenticationHandler(AuthenticationHandler handler);

    @Name("unregister_item") public static native void unregisterItem(String name);
    @Name("unregister_biome") public static native void unregisterBiome(String name);
    @Name("unregister_chatcommand") public static native void unregisterChatCommand(String name);
    @Name("clear_craft") public static native boolean clearCraft(Recipe recipe);
    @Name("clear_registered_biomes") public static native void clearRegisteredBiomes();
    @Name("clear_registered_decorations") public static native void clearRegisteredDecorations();
    @Name("clear_registered_ores") public static native void clearRegisteredOres();
    @Name("clear_registered_schematics") public static native void clearRegisteredSchematics();

    @Name("hud_replace_builtin")
    public static native void hudReplaceBuiltin(BuiltinHud element, HudDefinition replacement);

    // Callbacks. A name that ends in Full passes all of the engine's arguments.

    @Name("register_globalstep") public static native void registerGlobalStep(DoubleConsumer step);
    @Name("register_on_mods_loaded") public static native void registerOnModsLoaded(Runnable action);
    @Name("register_on_shutdown") public static native void registerOnShutdown(Runnable action);
    @Name("register_on_newplayer") public static native void registerOnNewPlayer(Consumer<Player> action);
    @Name("register_on_prejoinplayer") public static native void registerOnPreJoinPlayer(Callbacks.PreJoin filter);
    @Name("register_on_authplayer") public static native void registerOnAuthPlayer(Callbacks.Login action);

    @Name("register_can_bypass_userlimit")
    public static native void registerCanBypassUserLimit(Callbacks.Admission filter);

    @Name("register_on_joinplayer") public static native void registerOnJoinPlayer(Consumer<Player> action);
    @Name("register_on_joinplayer") public static native void registerOnJoinPlayerFull(Callbacks.Join action);
    @Name("register_on_leaveplayer") public static native void registerOnLeavePlayer(Consumer<Player> action);
    @Name("register_on_leaveplayer") public static native void registerOnLeavePlayerFull(Callbacks.Leave action);
    @Name("register_on_dieplayer") public static native void registerOnDiePlayer(Consumer<Player> action);

    @Name("register_on_dieplayer")
    public static native void registerOnDiePlayerFull(BiConsumer<Player, HpChangeReason> action);

    /** The action returns whether it has placed the player itself. */
    @Name("register_on_respawnplayer") public static native void registerOnRespawnPlayer(Predicate<Player> action);

    @Name("register_on_punchplayer") public static native void registerOnPunchPlayer(Callbacks.PunchPlayer action);

    @Name("register_on_rightclickplayer")
    public static native void registerOnRightClickPlayer(BiConsumer<Player, ObjectRef> action);

    @Name("register_on_player_hpchange") public static native void registerOnPlayerHpChange(Callbacks.HpChange action);

    @Name("register_on_player_hpchange")
    private static native void registerOnPlayerHpChange(Callbacks.HpModifier modifier, boolean isModifier);

    public static void registerHpModifier(Callbacks.HpModifier modifier) {
        registerOnPlayerHpChange(modifier, true);
    }

    @Name("register_on_cheat") public static native void registerOnCheat(BiConsumer<Player, Callbacks.Cheat> action);
    @Name("register_on_dignode") public static native void registerOnDigNode(NodeDefinition.Touch action);
    @Name("register_on_placenode") public static native void registerOnPlaceNode(NodeDefinition.Touch action);
    @Name("register_on_placenode") public static native void registerOnPlaceNodeFull(Callbacks.PlaceNode action);
    @Name("register_on_punchnode") public static native void registerOnPunchNode(NodeDefinition.Touch action);
    @Name("register_on_punchnode") public static native void registerOnPunchNodeFull(NodeDefinition.Punch action);
    @Name("register_on_generated") public static native void registerOnGenerated(Callbacks.Generated action);

    @Name("register_on_liquid_transformed")
    public static native void registerOnLiquidTransformed(BiConsumer<Vector[], Node[]> action);

    /** @since 5.7 */
    @Name("register_on_mapblocks_changed")
    public static native void registerOnMapblocksChanged(Callbacks.MapblocksChanged action);

    @Name("register_on_player_receive_fields")
    public static native void registerOnPlayerReceiveFields(FormHandler handler);

    /** The filter takes a player's name and the message, and returns whether to hide it. */
    @Name("register_on_chat_message")
    public static native void registerOnChatMessage(BiPredicate<String, String> filter);

    @Name("register_on_chatcommand") public static native void registerOnChatCommand(Callbacks.Command filter);
    @Name("register_on_craft") public static native void registerOnCraft(Callbacks.Craft action);
    @Name("register_craft_predict") public static native void registerCraftPredict(Callbacks.Craft prediction);

    @Name("register_allow_player_inventory_action")
    public static native void registerAllowPlayerInventoryAction(Callbacks.AllowInventoryAction limit);

    @Name("register_on_player_inventory_action")
    public static native void registerOnPlayerInventoryAction(Callbacks.OnInventoryAction action);

    @Name("register_on_protection_violation")
    public static native void registerOnProtectionViolation(BiConsumer<Vector, String> action);

    @Name("register_on_item_eat") public static native void registerOnItemEat(Callbacks.Eat action);

    /** @since 5.7 */
    @Name("register_on_item_pickup") public static native void registerOnItemPickup(ItemDefinition.Pickup action);

    @Name("register_on_priv_grant") public static native void registerOnPrivGrant(Callbacks.PrivilegeChange action);
    @Name("register_on_priv_revoke") public static native void registerOnPrivRevoke(Callbacks.PrivilegeChange action);

    @Name("register_on_modchannel_message")
    public static native void registerOnModChannelMessage(Callbacks.ChannelMessage action);

    // Time

    public static native Job after(double seconds, Runnable action);
    @Name("get_us_time") public static native double getMicroseconds();
    @Name("get_timeofday") public static native double getTimeOfDay();
    @Name("set_timeofday") public static native void setTimeOfDay(double fraction);

    /** In seconds. Null before the server's first step. */
    @Name("get_gametime") public static native Long getGameTime();

    @Name("get_day_count") public static native int getDayCount();

    /** @since 5.10 */
    @Name("time_to_day_night_ratio") public static native double timeToDayNightRatio(double timeOfDay);

    // Nodes

    /** Its name is {@code "ignore"} where the map is not loaded. */
    @Name("get_node") public static native Node getNode(Vector position);

    @Name("get_node_or_nil") public static native Node getNodeOrNull(Vector position);

    /** @since 5.13 */
    @Name("get_node_raw") public static native Node.Raw getNodeRaw(int x, int y, int z);

    @Name("set_node") public static native void setNode(Vector position, Node node);
    @Name("add_node") public static native void addNode(Vector position, Node node);
    @Name("bulk_set_node") public static native void bulkSetNode(Vector[] positions, Node node);

    /** Keeps the metadata, and runs no callbacks. */
    @Name("swap_node") public static native void swapNode(Vector position, Node node);

    /** @since 5.10 */
    @Name("bulk_swap_node") public static native void bulkSwapNode(Vector[] positions, Node node);

    @Name("remove_node") public static native void removeNode(Vector position);
    @Name("place_node") public static native void placeNode(Vector position, Node node);

    /** @since 5.9 */
    @Name("place_node") public static native void placeNode(Vector position, Node node, ObjectRef actor);

    @Name("dig_node") public static native boolean digNode(Vector position);

    /** @since 5.9 */
    @Name("dig_node") public static native boolean digNode(Vector position, ObjectRef actor);

    @Name("punch_node") public static native void punchNode(Vector position);

    /** @since 5.9 */
    @Name("punch_node") public static native void punchNode(Vector position, ObjectRef actor);

    @Name("spawn_falling_node") public static native FallingNode spawnFallingNode(Vector position);
    @Name("check_for_falling") public static native void checkForFalling(Vector position);
    @Name("check_single_for_falling") public static native boolean checkSingleForFalling(Vector position);
    @Name("get_meta") public static native NodeMetadata getMeta(Vector position);
    @Name("get_node_timer") public static native NodeTimer getNodeTimer(Vector position);
    @Name("get_node_light") public static native Integer getNodeLight(Vector position);
    @Name("get_node_light") public static native Integer getNodeLight(Vector position, double timeOfDay);
    @Name("get_natural_light") public static native Integer getNaturalLight(Vector position);
    @Name("get_natural_light") public static native Integer getNaturalLight(Vector position, double timeOfDay);
    @Name("get_artificial_light") public static native int getArtificialLight(int param1);
    @Name("fix_light") public static native boolean fixLight(Vector min, Vector max);
    @Name("get_node_level") public static native int getNodeLevel(Vector position);
    @Name("get_node_max_level") public static native int getNodeMaxLevel(Vector position);
    @Name("set_node_level") public static native int setNodeLevel(Vector position, int level);
    @Name("add_node_level") public static native int addNodeLevel(Vector position, int level);

    /** @since 5.9 */
    @Name("get_node_boxes") public static native double[][] getNodeBoxes(NodeBox.Purpose purpose, Vector position);

    /** @since 5.9 */
    @Name("get_node_boxes")
    public static native double[][] getNodeBoxes(NodeBox.Purpose purpose, Vector position, Node node);

    @Name("transforming_liquid_add") public static native void transformingLiquidAdd(Vector position);
    @Name("get_content_id") public static native int getContentId(String name);
    @Name("get_name_from_content_id") public static native String getNameFromContentId(int contentId);
    @Name("raillike_group") public static native int raillikeGroup(String name);

    // Searching the map. A node's name may be a group, as in "group:tree".

    /** Null if there is none. */
    @Name("find_node_near") public static native Vector findNodeNear(Vector position, int radius, String[] names);

    @Name("find_node_near")
    public static native Vector findNodeNear(Vector position, int radius, String[] names, boolean includesCenter);

    @Name("find_nodes_in_area") public static native Vector[] findNodesInArea(Vector min, Vector max, String[] names);

    @Name("find_nodes_in_area")
    public static native CountedNodes countNodesInArea(Vector min, Vector max, String[] names);

    @Name("find_nodes_in_area")
    private static native LuaTable<String, Vector[]> findNodesInArea(
            Vector min, Vector max, String[] names, boolean isGrouped);

    public static LuaTable<String, Vector[]> findNodesInAreaByName(Vector min, Vector max, String[] names) {
        return findNodesInArea(min, max, names, true);
    }

    @Name("find_nodes_in_area_under_air")
    public static native Vector[] findNodesInAreaUnderAir(Vector min, Vector max, String[] names);

    @Name("find_nodes_with_meta") public static native Vector[] findNodesWithMeta(Vector min, Vector max);
    @Name("line_of_sight") public static native Sight lineOfSight(Vector from, Vector to);
    public static native LuaIterator<PointedThing> raycast(Vector from, Vector to);

    public static native LuaIterator<PointedThing> raycast(
            Vector from, Vector to, boolean hitsObjects, boolean hitsLiquids);

    /** @since 5.9 */
    public static native LuaIterator<PointedThing> raycast(
            Vector from, Vector to, boolean hitsObjects, boolean hitsLiquids, Pointabilities pointabilities);

    /** Null if there is no way. */
    @Name("find_path")
    public static native Vector[] findPath(Vector from, Vector to, int searchDistance, int maxJump, int maxDrop);

    @Name("find_path")
    public static native Vector[] findPath(
            Vector from, Vector to, int searchDistance, int maxJump, int maxDrop, PathAlgorithm algorithm);

    @Name("get_spawn_level") public static native Integer getSpawnLevel(int x, int z);

    // Map blocks

    @Name("load_area") public static native void loadArea(Vector min);
    @Name("load_area") public static native void loadArea(Vector min, Vector max);
    @Name("emerge_area") public static native void emergeArea(Vector min, Vector max);
    @Name("emerge_area") public static native void emergeArea(Vector min, Vector max, Callbacks.Emerged onEachBlock);
    @Name("delete_area") public static native void deleteArea(Vector min, Vector max);
    @Name("forceload_block") public static native boolean forceloadBlock(Vector position);
    @Name("forceload_block") public static native boolean forceloadBlock(Vector position, boolean isTransient);

    /** @since 5.7 */
    @Name("forceload_block")
    public static native boolean forceloadBlock(Vector position, boolean isTransient, int limit);

    @Name("forceload_free_block") public static native void forceloadFreeBlock(Vector position);
    @Name("forceload_free_block") public static native void forceloadFreeBlock(Vector position, boolean isTransient);
    @Name("compare_block_status") public static native boolean compareBlockStatus(Vector position, BlockStatus status);

    /** @since 5.16 */
    @Name("get_loaded_blocks") public static native Vector[] getLoadedBlocks();

    /** @since 5.16 */
    @Name("get_loadable_blocks") public static native Vector[] getLoadableBlocks();

    /** @since 5.16 */
    @Name("get_active_blocks") public static native Vector[] getActiveBlocks();

    @Name("get_voxel_manip") public static native VoxelManip getVoxelManip();
    @Name("get_voxel_manip") public static native VoxelManip getVoxelManip(Vector min, Vector max);

    // Map generation. See also MapgenObjects.

    /** @since 5.12 */
    @Name("get_value_noise") public static native ValueNoise getValueNoise(NoiseParams noise);

    /** @since 5.12 */
    @Name("get_value_noise_map") public static native ValueNoiseMap getValueNoiseMap(NoiseParams noise, Vector size);

    /** The name of {@link #getValueNoise} before 5.12. */
    @Name("get_perlin") public static native ValueNoise getPerlin(NoiseParams noise);

    /** The name of {@link #getValueNoiseMap} before 5.12. */
    @Name("get_perlin_map") public static native ValueNoiseMap getPerlinMap(NoiseParams noise, Vector size);

    @Name("set_gen_notify") public static native void setGenNotify(String flags);
    @Name("set_gen_notify") public static native void setGenNotify(String flags, int[] decorationIds);

    /** @since 5.9 */
    @Name("set_gen_notify")
    public static native void setGenNotify(String flags, int[] decorationIds, String[] customIds);

    @Name("get_gen_notify") public static native MapgenObjects.Requests getGenNotify();
    @Name("get_decoration_id") public static native Integer getDecorationId(String name);
    @Name("get_heat") public static native Double getHeat(Vector position);
    @Name("get_humidity") public static native Double getHumidity(Vector position);
    @Name("get_biome_data") public static native BiomeDefinition.Climate getBiomeData(Vector position);
    @Name("get_biome_id") public static native Integer getBiomeId(String name);
    @Name("get_biome_name") public static native String getBiomeName(int id);

    /** @since 5.7 */
    @Name("get_mapgen_edges") public static native Corners getMapgenEdges();

    /** @since 5.7 */
    @Name("get_mapgen_edges") public static native Corners getMapgenEdges(int limit);

    /** @since 5.7 */
    @Name("get_mapgen_edges") public static native Corners getMapgenEdges(int limit, int chunkSize);

    /** @since 5.13 */
    @Name("get_mapgen_chunksize") public static native Vector getMapgenChunkSize();

    @Name("get_mapgen_setting") public static native String getMapgenSetting(String name);
    @Name("set_mapgen_setting") public static native void setMapgenSetting(String name, String value);

    @Name("set_mapgen_setting")
    public static native void setMapgenSetting(String name, String value, boolean overridesWorld);

    @Name("get_mapgen_setting_noiseparams") public static native NoiseParams getMapgenSettingNoiseParams(String name);

    @Name("set_mapgen_setting_noiseparams")
    public static native void setMapgenSettingNoiseParams(String name, NoiseParams noise);

    @Name("set_mapgen_setting_noiseparams")
    public static native void setMapgenSettingNoiseParams(String name, NoiseParams noise, boolean overridesWorld);

    @Name("get_noiseparams") public static native NoiseParams getNoiseParams(String name);
    @Name("set_noiseparams") public static native void setNoiseParams(String name, NoiseParams noise);

    @Name("set_noiseparams")
    public static native void setNoiseParams(String name, NoiseParams noise, boolean isDefault);

    @Name("generate_ores") public static native void generateOres(VoxelManip voxels);
    @Name("generate_ores") public static native void generateOres(VoxelManip voxels, Vector min, Vector max);
    @Name("generate_decorations") public static native void generateDecorations(VoxelManip voxels);

    @Name("generate_decorations")
    public static native void generateDecorations(VoxelManip voxels, Vector min, Vector max);

    /** @since 5.14 */
    @Name("generate_decorations")
    public static native void generateDecorations(VoxelManip voxels, Vector min, Vector max, boolean usesMapgenBiomes);

    @Name("spawn_tree") public static native void spawnTree(Vector position, TreeDefinition tree);

    /** @since 5.11 */
    @Name("spawn_tree_on_vmanip")
    public static native void spawnTreeOnVoxelManip(VoxelManip voxels, Vector position, TreeDefinition tree);

    @Name("create_schematic")
    public static native boolean createSchematic(Vector min, Vector max, Schematic.Chance[] nodes, String path);

    @Name("create_schematic")
    public static native boolean createSchematic(
            Vector min, Vector max, Schematic.Chance[] nodes, String path, Schematic.Slice[] slices);

    @Name("place_schematic") public static native boolean placeSchematic(Vector position, Schematic schematic);

    @Name("place_schematic")
    public static native boolean placeSchematic(
            Vector position, Schematic schematic, Schematic.Rotation rotation, LuaTable<String, String> replacements,
            boolean replacesAll);

    @Name("place_schematic")
    public static native boolean placeSchematic(
            Vector position, Schematic schematic, Schematic.Rotation rotation, LuaTable<String, String> replacements,
            boolean replacesAll, String flags);

    @Name("place_schematic_on_vmanip")
    public static native boolean placeSchematicOnVoxelManip(VoxelManip voxels, Vector position, Schematic schematic);

    @Name("place_schematic_on_vmanip")
    public static native boolean placeSchematicOnVoxelManip(
            VoxelManip voxels, Vector position, Schematic schematic, Schematic.Rotation rotation,
            LuaTable<String, String> replacements, boolean replacesAll);

    @Name("place_schematic_on_vmanip")
    public static native boolean placeSchematicOnVoxelManip(
            VoxelManip voxels, Vector position, Schematic schematic, Schematic.Rotation rotation,
            LuaTable<String, String> replacements, boolean replacesAll, String flags);

    @Name("serialize_schematic")
    public static native String serializeSchematic(
            Schematic schematic, Schematic.Format format, Schematic.WriteOptions options);

    @Name("read_schematic")
    public static native Schematic readSchematic(Schematic schematic, Schematic.ReadOptions options);

    // The engine's other Lua environments, which load Lua files of their own

    @Name("register_async_dofile") public static native void registerAsyncDofile(String path);

    /** @since 5.9 */
    @Name("register_mapgen_script") public static native void registerMapgenScript(String path);

    /**
     * Only for a script of {@link #registerMapgenScript}.
     *
     * @since 5.9
     */
    @Name("register_on_generated")
    public static native void registerOnGeneratedInMapgen(Callbacks.GeneratedInMapgen action);

    /**
     * Only for a script of {@link #registerMapgenScript}.
     *
     * @since 5.9
     */
    @Name("save_gen_notify") public static native boolean saveGenNotify(String id, Object value);

    /** @since 5.9 */
    @Name("register_portable_metatable")
    public static native void registerPortableMetatable(String name, LuaTable<String, ?> metatable);

    /** @since 5.10 */
    @Name("ipc_get") public static native Object ipcGet(String key);

    /** @since 5.10 */
    @Name("ipc_set") public static native void ipcSet(String key, Object value);

    /** @since 5.10 */
    @Name("ipc_cas") public static native boolean ipcCompareAndSwap(String key, Object expected, Object value);

    /** @since 5.10 */
    @Name("ipc_poll") public static native boolean ipcPoll(String key, int milliseconds);

    // Objects

    /** Null if it could not be added. */
    @Name("add_entity") public static native ObjectRef addEntity(Vector position, String name);

    @Name("add_entity") public static native ObjectRef addEntity(Vector position, String name, String staticData);
    @Name("add_item") public static native ObjectRef addItem(Vector position, ItemStack items);

    @Name("get_objects_inside_radius")
    public static native ObjectRef[] getObjectsInsideRadius(Vector position, double radius);

    @Name("get_objects_in_area") public static native ObjectRef[] getObjectsInArea(Vector min, Vector max);

    /** @since 5.9 */
    @Name("objects_inside_radius")
    public static native LuaIterator<ObjectRef> objectsInsideRadius(Vector position, double radius);

    /** @since 5.9 */
    @Name("objects_in_area") public static native LuaIterator<ObjectRef> objectsInArea(Vector min, Vector max);

    @Name("clear_objects") public static native void clearObjects();
    @Name("clear_objects") public static native void clearObjects(ClearOptions options);

    @Name("calculate_knockback")
    public static native double calculateKnockback(
            Player player, ObjectRef hitter, double sinceLastPunch, ToolDefinition.Capabilities tool, Vector direction,
            double distance, double damage);

    // Players

    /** Null if the player is not connected. */
    @Name("get_player_by_name") public static native Player getPlayerByName(String name);

    @Name("get_connected_players") public static native Player[] getConnectedPlayers();
    @Name("is_player") public static native boolean isPlayer(ObjectRef object);
    @Name("player_exists") public static native boolean playerExists(String playerName);

    /** @since 5.10 */
    @Name("is_valid_player_name") public static native boolean isValidPlayerName(String name);

    @Name("is_creative_enabled") public static native boolean isCreativeEnabled(String playerName);
    @Name("get_player_information") public static native ServerInfo.Connection getPlayerInformation(String playerName);

    /** @since 5.7 */
    @Name("get_player_window_information")
    public static native ServerInfo.Window getPlayerWindowInformation(String playerName);

    @Name("get_player_ip") public static native String getPlayerIp(String playerName);

    /** Returns 0 if it is removed, 1 if there is no such player, and 2 if the player is connected. */
    @Name("remove_player") public static native int removePlayer(String playerName);

    @Name("remove_player_auth") public static native boolean removePlayerAuth(String playerName);
    @Name("kick_player") public static native boolean kickPlayer(String playerName);
    @Name("kick_player") public static native boolean kickPlayer(String playerName, String reason);

    /** @since 5.10 */
    @Name("kick_player")
    public static native boolean kickPlayer(String playerName, String reason, boolean offersReconnect);

    @Name("disconnect_player") public static native boolean disconnectPlayer(String playerName);
    @Name("disconnect_player") public static native boolean disconnectPlayer(String playerName, String reason);

    /** @since 5.10 */
    @Name("disconnect_player")
    public static native boolean disconnectPlayer(String playerName, String reason, boolean offersReconnect);

    @Name("ban_player") public static native boolean banPlayer(String playerName);
    @Name("unban_player_or_ip") public static native void unbanPlayerOrIp(String nameOrAddress);
    @Name("get_ban_list") public static native String getBanList();
    @Name("get_ban_description") public static native String getBanDescription(String nameOrAddress);

    /** @since 5.10 */
    @Name("show_death_screen") public static native void showDeathScreen(Player player, HpChangeReason reason);

    // Privileges and protection

    @Name("check_player_privs") public static native boolean checkPlayerPrivs(String playerName, String... privileges);

    @Name("check_player_privs")
    public static native Missing checkPlayerPrivsFull(String playerName, String... privileges);

    @Name("get_player_privs") public static native LuaTable<String, Boolean> getPlayerPrivs(String playerName);

    @Name("set_player_privs")
    public static native void setPlayerPrivs(String playerName, LuaTable<String, Boolean> privileges);

    /** @since 5.9 */
    @Name("change_player_privs")
    public static native void changePlayerPrivs(String playerName, LuaTable<String, Boolean> changes);

    @Name("string_to_privs") public static native LuaTable<String, Boolean> stringToPrivs(String text);

    @Name("string_to_privs")
    public static native LuaTable<String, Boolean> stringToPrivs(String text, String separator);

    @Name("privs_to_string") public static native String privsToString(LuaTable<String, Boolean> privileges);

    @Name("privs_to_string")
    public static native String privsToString(LuaTable<String, Boolean> privileges, String separator);

    @Name("check_password_entry")
    public static native boolean checkPasswordEntry(String playerName, String entry, String password);

    @Name("get_password_hash") public static native String getPasswordHash(String playerName, String password);
    @Name("set_player_password") public static native void setPlayerPassword(String playerName, String hash);
    @Name("get_auth_handler") public static native AuthenticationHandler getAuthHandler();
    @Name("notify_authentication_modified") public static native void notifyAuthenticationModified();
    @Name("notify_authentication_modified") public static native void notifyAuthenticationModified(String playerName);
    @Name("auth_reload") public static native boolean authReload();
    @Name("is_protected") public static native boolean isProtected(Vector position, String playerName);

    /** Null if the player may change all of the area. */
    @Name("is_area_protected") public static native Vector findProtected(Vector min, Vector max, String playerName);

    @Name("is_area_protected")
    public static native Vector findProtected(Vector min, Vector max, String playerName, double spacing);

    @Name("record_protection_violation")
    public static native void recordProtectionViolation(Vector position, String playerName);

    @Name("rollback_get_node_actions")
    public static native Rollback.Action[] rollbackGetNodeActions(Vector position, int range, int seconds, int limit);

    @Name("rollback_revert_actions_by")
    public static native Rollback.Result rollbackRevertActionsBy(String actor, int seconds);

    // Chat and forms

    @Name("chat_send_all") public static native void chatSendAll(String text);
    @Name("chat_send_player") public static native void chatSendPlayer(String playerName, String text);
    @Name("format_chat_message") public static native String formatChatMessage(String playerName, String message);
    @Name("send_join_message") public static native void sendJoinMessage(String playerName);
    @Name("send_leave_message") public static native void sendLeaveMessage(String playerName, boolean hasTimedOut);
    @Name("show_formspec") public static native void showFormspec(String playerName, String formName, String formspec);
    @Name("close_formspec") public static native void closeFormspec(String playerName, String formName);
    @Name("formspec_escape") public static native String formspecEscape(String text);

    /** @since 5.10 */
    @Name("hypertext_escape") public static native String hypertextEscape(String text);

    @Name("explode_table_event") public static native FormEvent explodeTableEvent(String field);
    @Name("explode_textlist_event") public static native FormEvent explodeTextListEvent(String field);
    @Name("explode_scrollbar_event") public static native FormEvent explodeScrollbarEvent(String field);

    // Items, inventories and crafting

    @Name("get_item_group") public static native int getItemGroup(String item, String group);
    @Name("get_inventory") public static native Inventory getInventory(Inventory.Location location);

    @Name("create_detached_inventory")
    public static native Inventory createDetachedInventory(String name, DetachedInventory callbacks);

    @Name("create_detached_inventory")
    public static native Inventory createDetachedInventory(String name, DetachedInventory callbacks, String playerName);

    @Name("remove_detached_inventory") public static native boolean removeDetachedInventory(String name);
    @Name("inventorycube") public static native String inventoryCube(String top, String left, String right);

    @Name("itemstring_with_palette")
    public static native String itemStringWithPalette(ItemStack items, int paletteIndex);

    @Name("itemstring_with_color") public static native String itemStringWithColor(ItemStack items, String color);
    @Name("get_node_drops") public static native String[] getNodeDrops(Node node);
    @Name("get_node_drops") public static native String[] getNodeDrops(Node node, String toolName);

    /** @since 5.12 */
    @Name("get_node_drops")
    public static native String[] getNodeDrops(
            Node node, String toolName, ItemStack tool, ObjectRef actor, Vector position);

    @Name("handle_node_drops")
    public static native void handleNodeDrops(Vector position, String[] drops, ObjectRef actor);

    @Name("get_craft_result") public static native Crafting.Result getCraftResult(Crafting.Input input);
    @Name("get_craft_recipe") public static native Crafting.KnownRecipe getCraftRecipe(String output);

    /** Null if there is none. */
    @Name("get_all_craft_recipes") public static native Crafting.KnownRecipe[] getAllCraftRecipes(String output);

    @Name("get_tool_wear_after_use") public static native int getToolWearAfterUse(int uses);
    @Name("get_tool_wear_after_use") public static native int getToolWearAfterUse(int uses, int wear);

    @Name("get_dig_params")
    public static native ToolDefinition.DigResult getDigParams(
            LuaTable<String, Integer> groups, ToolDefinition.Capabilities tool);

    @Name("get_dig_params")
    public static native ToolDefinition.DigResult getDigParams(
            LuaTable<String, Integer> groups, ToolDefinition.Capabilities tool, int wear);

    @Name("get_hit_params")
    public static native ToolDefinition.HitResult getHitParams(
            LuaTable<String, Integer> groups, ToolDefinition.Capabilities tool);

    @Name("get_hit_params")
    public static native ToolDefinition.HitResult getHitParams(
            LuaTable<String, Integer> groups, ToolDefinition.Capabilities tool, double sinceLastPunch);

    @Name("get_hit_params")
    public static native ToolDefinition.HitResult getHitParams(
            LuaTable<String, Integer> groups, ToolDefinition.Capabilities tool, double sinceLastPunch, int wear);

    // What items and nodes do unless their definitions say otherwise

    @Name("item_place") public static native Placement itemPlace(ItemStack items, ObjectRef actor, PointedThing target);

    @Name("item_place")
    public static native Placement itemPlace(ItemStack items, ObjectRef actor, PointedThing target, Integer param2);

    @Name("item_place_node")
    public static native Placement itemPlaceNode(ItemStack items, ObjectRef actor, PointedThing target);

    @Name("item_place_node")
    public static native Placement itemPlaceNode(ItemStack items, ObjectRef actor, PointedThing target, Integer param2);

    @Name("item_place_node")
    public static native Placement itemPlaceNode(
            ItemStack items, ObjectRef actor, PointedThing target, Integer param2, boolean skipsAfterPlace);

    /** @since 5.7 */
    @Name("item_pickup")
    public static native ItemStack itemPickup(
            ItemStack items, ObjectRef actor, PointedThing target, Double sinceLastPunch);

    @Name("item_secondary_use") public static native ItemStack itemSecondaryUse(ItemStack items, ObjectRef actor);
    @Name("item_drop") public static native Dropped itemDrop(ItemStack items, ObjectRef actor, Vector position);
    @Name("item_eat") public static native ItemDefinition.Use itemEat(int hpChange);
    @Name("item_eat") public static native ItemDefinition.Use itemEat(int hpChange, String replacement);

    @Name("do_item_eat")
    public static native ItemStack doItemEat(
            int hpChange, String replacement, ItemStack items, ObjectRef actor, PointedThing target);

    @Name("node_punch")
    public static native void nodePunch(Vector position, Node node, ObjectRef actor, PointedThing target);

    @Name("node_dig") public static native boolean nodeDig(Vector position, Node node, ObjectRef actor);

    @Name("rotate_node")
    public static native ItemStack rotateNode(ItemStack items, ObjectRef actor, PointedThing target);

    @Name("rotate_and_place")
    public static native ItemStack rotateAndPlace(ItemStack items, ObjectRef actor, PointedThing target);

    @Name("rotate_and_place")
    public static native ItemStack rotateAndPlace(
            ItemStack items, ObjectRef actor, PointedThing target, boolean keepsStack, Orientation orientation);

    @Name("rotate_and_place")
    public static native ItemStack rotateAndPlace(
            ItemStack items, ObjectRef actor, PointedThing target, boolean keepsStack, Orientation orientation,
            boolean skipsAfterPlace);

    // Sounds and particles

    @Name("sound_play") public static native void soundPlay(String name);
    @Name("sound_play") public static native int soundPlay(String name, Sound.Parameters parameters);
    @Name("sound_play") public static native int soundPlay(Sound sound, Sound.Parameters parameters);

    @Name("sound_play")
    private static native void soundPlay(Sound sound, Sound.Parameters parameters, boolean isEphemeral);

    /** Plays a sound that cannot be stopped or faded, which is cheaper. */
    public static void soundPlayEphemeral(Sound sound, Sound.Parameters parameters) {
        soundPlay(sound, parameters, true);
    }

    @Name("sound_stop") public static native void soundStop(int handle);
    @Name("sound_fade") public static native void soundFade(int handle, double gainPerSecond, double finalGain);
    @Name("add_particle") public static native void addParticle(Particle particle);
    @Name("add_particlespawner") public static native int addParticleSpawner(ParticleSpawner spawner);
    @Name("delete_particlespawner") public static native void deleteParticleSpawner(int id);
    @Name("delete_particlespawner") public static native void deleteParticleSpawner(int id, String playerName);

    // Positions and directions

    @Name("pos_to_string") public static native String posToString(Vector position);
    @Name("pos_to_string") public static native String posToString(Vector position, int decimalPlaces);

    /** Null if the text is no position. */
    @Name("string_to_pos") public static native Vector stringToPos(String text);

    @Name("string_to_area") public static native Corners stringToArea(String text);
    @Name("string_to_area") public static native Corners stringToArea(String text, Vector relativeTo);
    @Name("parse_relative_number") public static native Double parseRelativeNumber(String text, double relativeTo);
    @Name("hash_node_position") public static native long hashNodePosition(Vector position);
    @Name("get_position_from_hash") public static native Vector getPositionFromHash(long hash);
    @Name("get_pointed_thing_position") public static native Vector getPointedThingPosition(PointedThing target);

    @Name("get_pointed_thing_position")
    public static native Vector getPointedThingPosition(PointedThing target, boolean isAbove);

    @Name("pointed_thing_to_face_pos")
    public static native Vector pointedThingToFacePos(ObjectRef actor, PointedThing target);

    @Name("dir_to_facedir") public static native int dirToFacedir(Vector direction);
    @Name("dir_to_facedir") public static native int dirToFacedir(Vector direction, boolean includesVertical);
    @Name("facedir_to_dir") public static native Vector facedirToDir(int facedir);

    /** @since 5.7 */
    @Name("dir_to_fourdir") public static native int dirToFourdir(Vector direction);

    /** @since 5.7 */
    @Name("fourdir_to_dir") public static native Vector fourdirToDir(int fourdir);

    @Name("dir_to_wallmounted") public static native int dirToWallmounted(Vector direction);
    @Name("wallmounted_to_dir") public static native Vector wallmountedToDir(int wallmounted);
    @Name("dir_to_yaw") public static native double dirToYaw(Vector direction);
    @Name("yaw_to_dir") public static native Vector yawToDir(double yaw);
    @Name("is_colored_paramtype") public static native boolean isColoredParamType(NodeDefinition.ParamType2 type);

    @Name("strip_param2_color")
    public static native Integer stripParam2Color(int param2, NodeDefinition.ParamType2 type);

    // Text and colours

    public static native String colorize(String color, String text);
    @Name("get_color_escape_sequence") public static native String getColorEscapeSequence(String color);
    @Name("get_background_escape_sequence") public static native String getBackgroundEscapeSequence(String color);
    @Name("strip_colors") public static native String stripColors(String text);
    @Name("strip_foreground_colors") public static native String stripForegroundColors(String text);
    @Name("strip_background_colors") public static native String stripBackgroundColors(String text);

    /** @since 5.14 */
    @Name("strip_escapes") public static native String stripEscapes(String text);

    public static native String rgba(int red, int green, int blue);
    public static native String rgba(int red, int green, int blue, int alpha);
    @Name("colorspec_to_colorstring") public static native String colorSpecToColorString(ColorSpec color);
    @Name("colorspec_to_colorstring") public static native String colorSpecToColorString(String color);
    @Name("colorspec_to_bytes") public static native String colorSpecToBytes(ColorSpec color);
    @Name("colorspec_to_bytes") public static native String colorSpecToBytes(String color);

    /** @since 5.10 */
    @Name("colorspec_to_table") public static native ColorSpec colorSpecToTable(String color);

    @Name("get_translator") public static native Translator getTranslator(String domain);

    /** @since 5.10 */
    @Name("get_translator") public static native Translator.Plural getPluralTranslator(String domain);

    public static native String translate(String domain, String text, Object... arguments);

    /** @since 5.10 */
    @Name("translate_n")
    public static native String translatePlural(
            String domain, String singular, String plural, int count, Object... arguments);

    @Name("get_translated_string") public static native String getTranslatedString(String language, String text);
    @Name("wrap_text") public static native String wrapText(String text, int width);
    @Name("is_yes") public static native boolean isYes(String text);
    @Name("is_nan") public static native boolean isNaN(double number);

    // Encodings. Binary data is a String that holds raw bytes: pass it on, and do not read its characters.

    @Name("parse_json") public static native Object parseJson(String json);
    @Name("parse_json") public static native Object parseJson(String json, Object nullValue);
    @Name("write_json") public static native String writeJson(Object value);
    @Name("write_json") public static native String writeJson(Object value, boolean isIndented);
    public static native String serialize(Object value);

    /** It runs the text as Lua code, so never give it a player's text. */
    public static native Object deserialize(String text);

    public static native Object deserialize(String text, boolean dropsFunctions);
    public static native String compress(String data, Compression method);
    public static native String compress(String data, Compression method, int level);
    public static native String decompress(String data, Compression method);
    @Name("encode_base64") public static native String encodeBase64(String data);
    @Name("decode_base64") public static native String decodeBase64(String text);
    @Name("encode_png") public static native String encodePng(int width, int height, ColorSpec[] pixels);

    @Name("encode_png")
    public static native String encodePng(int width, int height, ColorSpec[] pixels, int compression);

    @Name("encode_png") public static native String encodePng(int width, int height, String rgbaBytes);
    @Name("encode_png") public static native String encodePng(int width, int height, String rgbaBytes, int compression);

    /** @since 5.8 */
    @Name("urlencode") public static native String urlEncode(String text);

    public static native String sha1(String data);
    public static native String sha1(String data, boolean isBinary);

    /** @since 5.9 */
    public static native String sha256(String data);

    /** @since 5.9 */
    public static native String sha256(String data, boolean isBinary);
}
