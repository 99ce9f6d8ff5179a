package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** A connected player. An {@link ObjectRef} can be cast to it when {@code isPlayer()}. */
@Extern
public class Player extends ObjectRef {
    protected Player() {
    }

    /** The keys that are held. */
    @Plain
    public static class Controls {
        public boolean up;
        public boolean down;
        public boolean left;
        public boolean right;
        public boolean jump;
        public boolean sneak;
        public boolean aux1;
        public boolean dig;
        public boolean place;
        public boolean zoom;

        /** @since 5.10 */
        @Name("movement_x") public double movementX;

        /** @since 5.10 */
        @Name("movement_y") public double movementY;
    }

    /** Factors, where 1 is normal. A field that is never set is left as it is. */
    @Plain
    public static class Physics {
        public double speed;
        public double jump;
        public double gravity;
        public boolean sneak;
        @Name("sneak_glitch") public boolean sneakGlitch;
        @Name("new_move") public boolean newMove;

        /** @since 5.9 */
        @Name("speed_walk") public double speedWalk;

        /** @since 5.8 */
        @Name("speed_climb") public double speedClimb;

        /** @since 5.8 */
        @Name("speed_crouch") public double speedCrouch;

        /** @since 5.9 */
        @Name("speed_fast") public double speedFast;

        /** @since 5.8 */
        @Name("liquid_fluidity") public double liquidFluidity;

        /** @since 5.8 */
        @Name("liquid_fluidity_smooth") public double liquidFluiditySmooth;

        /** @since 5.8 */
        @Name("liquid_sink") public double liquidSink;

        /** @since 5.8 */
        @Name("acceleration_default") public double accelerationDefault;

        /** @since 5.8 */
        @Name("acceleration_air") public double accelerationAir;

        /** @since 5.9 */
        @Name("acceleration_fast") public double accelerationFast;
    }

    /** @since 5.10 */
    @Plain
    public static class Flags {
        public boolean breathing;
        public boolean drowning;
        @Name("node_damage") public boolean nodeDamage;
    }

    /** @since 5.12 */
    @Plain
    public static class Camera {
        public enum Mode {
            @Name("any") ANY,
            @Name("first") FIRST,
            @Name("third") THIRD,
            @Name("third_front") THIRD_FRONT
        }

        public Mode mode;
    }

    @MultiReturn
    public record FieldOfView(double value, boolean isFactor, double transitionSeconds) {
    }

    @MultiReturn
    public record EyeOffset(Vector firstPerson, Vector thirdPersonBack, Vector thirdPersonFront) {
    }

    @MultiReturn
    public record LocalAnimation(Point idle, Point walk, Point dig, Point walkWhileDigging, double speed) {
    }

    @Name("get_player_name") public native String getName();
    @Name("get_meta") public native Metadata getMeta();
    public native void respawn();
    @Name("get_breath") public native int getBreath();
    @Name("set_breath") public native void setBreath(int breath);
    @Name("get_player_control") public native Controls getControls();
    @Name("get_player_control_bits") public native int getControlBits();
    @Name("get_physics_override") public native Physics getPhysicsOverride();
    @Name("set_physics_override") public native void setPhysicsOverride(Physics physics);

    /** @since 5.10 */
    @Name("get_flags") public native Flags getFlags();

    /** @since 5.10 */
    @Name("set_flags") public native void setFlags(Flags changes);

    @Name("get_inventory_formspec") public native String getInventoryFormspec();
    @Name("set_inventory_formspec") public native void setInventoryFormspec(String formspec);
    @Name("get_formspec_prepend") public native String getFormspecPrepend();
    @Name("set_formspec_prepend") public native void setFormspecPrepend(String formspec);
    @Name("send_mapblock") public native boolean sendMapblock(Vector block);

    // The view

    @Name("get_look_dir") public native Vector getLookDirection();
    @Name("get_look_horizontal") public native double getLookHorizontal();
    @Name("set_look_horizontal") public native void setLookHorizontal(double radians);
    @Name("get_look_vertical") public native double getLookVertical();
    @Name("set_look_vertical") public native void setLookVertical(double radians);
    @Name("get_fov") public native FieldOfView getFov();
    @Name("set_fov") public native void setFov(double value);
    @Name("set_fov") public native void setFov(double value, boolean isFactor);
    @Name("set_fov") public native void setFov(double value, boolean isFactor, double transitionSeconds);
    @Name("get_eye_offset") public native EyeOffset getEyeOffset();
    @Name("set_eye_offset") public native void setEyeOffset();
    @Name("set_eye_offset") public native void setEyeOffset(Vector firstPerson, Vector thirdPersonBack);

    /** @since 5.8 */
    @Name("set_eye_offset")
    public native void setEyeOffset(Vector firstPerson, Vector thirdPersonBack, Vector thirdPersonFront);

    /** @since 5.12 */
    @Name("get_camera") public native Camera getCamera();

    /** @since 5.12 */
    @Name("set_camera") public native void setCamera(Camera camera);

    @Name("get_local_animation") public native LocalAnimation getLocalAnimation();

    @Name("set_local_animation")
    public native void setLocalAnimation(Point idle, Point walk, Point dig, Point walkWhileDigging);

    @Name("set_local_animation")
    public native void setLocalAnimation(Point idle, Point walk, Point dig, Point walkWhileDigging, double speed);

    // The HUD

    @Name("hud_add") public native int hudAdd(HudDefinition element);
    @Name("hud_remove") public native void hudRemove(int id);
    @Name("hud_change") public native void hudChange(int id, HudDefinition.Property property, Object value);
    @Name("hud_get") public native HudDefinition hudGet(int id);

    /** @since 5.9 */
    @Name("hud_get_all") public native LuaTable<Integer, HudDefinition> hudGetAll();

    @Name("hud_get_flags") public native HudDefinition.Flags hudGetFlags();
    @Name("hud_set_flags") public native void hudSetFlags(HudDefinition.Flags changes);
    @Name("hud_get_hotbar_itemcount") public native int hudGetHotbarItemCount();
    @Name("hud_set_hotbar_itemcount") public native void hudSetHotbarItemCount(int count);
    @Name("hud_get_hotbar_image") public native String hudGetHotbarImage();
    @Name("hud_set_hotbar_image") public native void hudSetHotbarImage(String texture);
    @Name("hud_get_hotbar_selected_image") public native String hudGetHotbarSelectedImage();
    @Name("hud_set_hotbar_selected_image") public native void hudSetHotbarSelectedImage(String texture);

    /** The selected mode counts from 0. */
    @Name("set_minimap_modes") public native void setMinimapModes(HudDefinition.MinimapMode[] modes, int selected);

    // The sky. A setter with no argument restores the default.

    @Name("get_sky") private native Sky getSky(boolean asTable);

    public Sky getSky() {
        return getSky(true);
    }

    @Name("set_sky") public native void setSky();
    @Name("set_sky") public native void setSky(Sky sky);
    @Name("get_sun") public native Sky.Sun getSun();
    @Name("set_sun") public native void setSun();
    @Name("set_sun") public native void setSun(Sky.Sun sun);
    @Name("get_moon") public native Sky.Moon getMoon();
    @Name("set_moon") public native void setMoon();
    @Name("set_moon") public native void setMoon(Sky.Moon moon);
    @Name("get_stars") public native Sky.Stars getStars();
    @Name("set_stars") public native void setStars();
    @Name("set_stars") public native void setStars(Sky.Stars stars);
    @Name("get_clouds") public native Sky.Clouds getClouds();
    @Name("set_clouds") public native void setClouds();
    @Name("set_clouds") public native void setClouds(Sky.Clouds clouds);
    @Name("get_day_night_ratio") public native Double getDayNightRatio();
    @Name("override_day_night_ratio") public native void overrideDayNightRatio();
    @Name("override_day_night_ratio") public native void overrideDayNightRatio(double ratio);
    @Name("get_lighting") public native Lighting getLighting();
    @Name("set_lighting") public native void setLighting(Lighting lighting);
}
