package lua.luanti;

import lua.Name;
import lua.Plain;

/** An element of a player's HUD. Its position is a fraction of the screen, and its offset is in pixels. */
@Plain
public class HudDefinition {
    public enum Type {
        @Name("image") IMAGE,
        @Name("text") TEXT,
        @Name("statbar") STATBAR,
        @Name("inventory") INVENTORY,
        @Name("hotbar") HOTBAR,
        @Name("waypoint") WAYPOINT,
        @Name("image_waypoint") IMAGE_WAYPOINT,
        @Name("compass") COMPASS,
        @Name("minimap") MINIMAP
    }

    /** What {@link Player#hudChange} can change. The value has the type of the field of that name. */
    public enum Property {
        @Name("position") POSITION,
        @Name("name") NAME,
        @Name("scale") SCALE,
        @Name("text") TEXT,
        @Name("text2") TEXT2,
        @Name("number") NUMBER,
        @Name("item") ITEM,
        @Name("direction") DIRECTION,
        @Name("alignment") ALIGNMENT,
        @Name("offset") OFFSET,
        @Name("world_pos") WORLD_POS,
        @Name("size") SIZE,
        @Name("z_index") Z_INDEX,
        @Name("style") STYLE,
        @Name("hideable") HIDEABLE
    }

    private Type type;

    /** The name of the type before 5.9. */
    @Name("hud_elem_type") private Type olderType;

    public Point position;
    public Point offset;
    public Point alignment;
    public Point scale;
    public Point size;
    public String name;
    public String text;
    public String text2;
    public int number;
    public int item;
    public int direction;
    public int precision;
    @Name("z_index") public int zIndex;
    public int style;
    @Name("world_pos") public Vector worldPos;

    /** @since 5.17 */
    public boolean hideable;

    public HudDefinition(Type type) {
        this.type = type;
        this.olderType = type;
    }

    public Type getType() {
        return type == null ? olderType : type;
    }

    /** Which of the engine's own elements are shown. */
    @Plain
    public static class Flags {
        public boolean hotbar;
        @Name("healthbar") public boolean healthBar;
        public boolean crosshair;
        @Name("wielditem") public boolean wieldItem;
        @Name("breathbar") public boolean breathBar;
        public boolean minimap;
        @Name("minimap_radar") public boolean minimapRadar;
        @Name("basic_debug") public boolean basicDebug;

        /** @since 5.7 */
        public boolean chat;
    }

    @Plain
    public static class MinimapMode {
        public enum Type {
            @Name("off") OFF,
            @Name("surface") SURFACE,
            @Name("radar") RADAR,
            @Name("texture") TEXTURE
        }

        public Type type;
        public String label;
        public String texture;
        public int size;
        public int scale;

        public MinimapMode(Type type) {
            this.type = type;
        }
    }
}
