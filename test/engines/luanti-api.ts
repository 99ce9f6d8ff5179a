// What `lua.luanti` binds, and what a server has that it leaves out on purpose.
import { join } from "node:path";
import { projectRoot } from "../support/bundle-script.js";
import { readTree } from "../support/folders.js";

/** The engine's class, where the bindings split it or a Lua table holds its methods. */
const engineClasses: Record<string, string> = {
  Player: "ObjectRef",
  ItemMetadata: "Metadata",
  NodeMetadata: "Metadata",
  Vector: "vector",
  Vector2: "vector2",
};

const declaration =
  /^( +)(?:\/\*\*((?:(?!\*\/)[^])*)\*\/\s+)?((?:@\w+(?:\(".*?"\))?\s+)*)((?:public|private|static|native) [^;={(]*?)(\w+)[(;]/gm;

/** Each Lua name that the bindings use, such as `core.get_node`, with the minor version that it needs, or 0. */
export function boundNames(): Map<string, number> {
  const names = new Map<string, number>();
  for (const [path, text] of Object.entries(readTree(join(projectRoot, "runtime/java/lua/luanti")))) {
    const className = path.replace(".java", "");
    const classComment = text.slice(0, text.search(/^@/m));
    for (const match of text.matchAll(declaration)) {
      const [whole, indent, comment = "", annotations, modifiers, javaName] = match;
      const owners = text.slice(0, match.index).matchAll(new RegExp(`^${indent.slice(4)}@(Extern|Plain)(.*)`, "gm"));
      const [, kind, argument = ""] = [...owners].at(-1) ?? [];
      if (kind !== "Extern" || annotations.includes("@Operator")) continue;
      const table = /"(.*)"/.exec(argument)?.[1];
      const luaName = /@Name\("(.*?)"\)/.exec(annotations)?.[1];
      const isStatic = modifiers.includes("static");
      const isConstructor = javaName === className;
      if (!isConstructor && !modifiers.includes("native") && !(isStatic && whole.endsWith(";"))) continue;
      const owner = isStatic || isConstructor ? (table ?? "_G") : (engineClasses[className] ?? className);
      const name = luaName === "" ? `_G.${table}` : `${owner}.${luaName ?? (isConstructor ? "new" : javaName)}`;
      const since = Number(/@since 5\.(\d+)/.exec(comment + classComment)?.[1] ?? 0);
      names.set(name, Math.min(since, names.get(name) ?? since));
    }
  }
  return names;
}

function members(owner: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `${owner}.${name}`);
}

/** Functions that the server has, but that the manual of Luanti 5.17 calls deprecated or does not mention. */
export const notOffered = new Set([
  ...members(
    "core",
    `async_event_handler craft_predict create_detached_inventory_raw do_async_callback get_builtin_path
    get_last_run_mod get_mapgen_params get_node_group get_player_radius_area get_user_path item_place_object on_craft
    parse_coordinates register_item register_on_auth_fail register_on_mapgen_init register_playerevent
    registered_on_player_hpchange remove_detached_inventory_raw rollback_get_last_node_actor run_callbacks
    run_priv_callbacks serialize_roundtrip set_last_run_mod set_mapgen_params setting_get setting_get_pos
    setting_getbool setting_save setting_set setting_setbool show_general_help_formspec show_privs_help_formspec
    spawn_item`,
  ),
  ...members("ItemStack", "get_metadata set_metadata"),
  ...members(
    "ObjectRef",
    `add_player_velocity get_attribute get_entity_name get_look_pitch get_look_yaw get_player_velocity get_sky_color
    getacceleration getpos getvelocity getyaw moveto set_attribute set_look_pitch set_look_yaw setacceleration setpos
    setsprite settexturemod setvelocity setyaw`,
  ),
  ...members("ValueNoise", "get2d get3d"),
  ...members("ValueNoiseMap", "calc2dMap calc3dMap get2dMap get2dMap_flat get3dMap get3dMap_flat getMapSlice"),
  ...members("VoxelManip", "update_map was_modified"),
]);
