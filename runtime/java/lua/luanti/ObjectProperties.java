package lua.luanti;

import lua.Name;
import lua.Plain;

/** How an entity or a player looks and collides. A box is {@code {minX, minY, minZ, maxX, maxY, maxZ}}. */
@Plain
public class ObjectProperties {
    public enum Visual {
        @Name("cube") CUBE,
        @Name("sprite") SPRITE,
        @Name("upright_sprite") UPRIGHT_SPRITE,
        @Name("mesh") MESH,
        @Name("wielditem") WIELD_ITEM,
        @Name("item") ITEM,
        @Name("node") NODE
    }

    public enum StepUpMode {
        @Name("legacy") LEGACY,
        @Name("floaty") FLOATY,
        @Name("rigid") RIGID
    }

    @Name("hp_max") public int hpMax;
    @Name("breath_max") public int breathMax;
    @Name("zoom_fov") public double zoomFov;
    @Name("eye_height") public double eyeHeight;
    public boolean physical;
    @Name("collide_with_objects") public boolean collideWithObjects;
    @Name("collisionbox") public double[] collisionBox;
    @Name("selectionbox") public double[] selectionBox;
    @Name("stepheight") public double stepHeight;

    /** @since 5.16 */
    @Name("step_up_mode") public StepUpMode stepUpMode;

    public boolean pointable;

    /**
     * For {@code "blocking"}.
     *
     * @since 5.9
     */
    @Name("pointable") public String pointableMode;

    @Name("static_save") public boolean staticSave;
    @Name("makes_footstep_sound") public boolean makesFootstepSound;
    @Name("automatic_rotate") public double automaticRotate;
    @Name("automatic_face_movement_dir") public double automaticFaceMovementDir;
    @Name("automatic_face_movement_max_rotation_per_sec") public double automaticFaceMovementMaxRotationPerSec;
    public Visual visual;
    @Name("visual_size") public Vector visualSize;
    public String mesh;
    @Name("wield_item") public String wieldItem;
    public String[] textures;

    /** @since 5.12 */
    public Node node;

    @Name("spritediv") public Point spriteDiv;
    @Name("initial_sprite_basepos") public Point initialSpriteBasePos;
    @Name("is_visible") public boolean isVisible;
    @Name("use_texture_alpha") public boolean useTextureAlpha;
    @Name("backface_culling") public boolean backfaceCulling;
    public boolean shaded;
    @Name("show_on_minimap") public boolean showOnMinimap;
    public int glow;
    @Name("damage_texture_modifier") public String damageTextureModifier;
    @Name("infotext") public String infoText;
    public String nametag;
    @Name("nametag_color") public ColorSpec nametagColor;
    @Name("nametag_bgcolor") public ColorSpec nametagBackgroundColor;

    /** @since 5.14 */
    @Name("nametag_fontsize") public Integer nametagFontSize;

    /** @since 5.14 */
    @Name("nametag_scale_z") public boolean nametagScaleZ;
}
