package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;

/** A player or an entity. {@link Entity#of} finds an entity's Java object. */
@Extern
public class ObjectRef {
    protected ObjectRef() {
    }

    /** The parent is null if it is not attached. */
    @MultiReturn
    public record Attachment(
            ObjectRef parent, String bone, Vector position, Vector degrees, boolean isVisibleInFirstPerson) {
    }

    @MultiReturn
    public record FrameAnimation(Point frames, double speed, double blendSeconds, boolean loops) {
    }

    @MultiReturn
    public record BonePosition(Vector position, Vector degrees) {
    }

    @Name("is_player") public native boolean isPlayer();

    /** @since 5.9 */
    @Name("is_valid") public native boolean isValid();

    /** @since 5.13 */
    @Name("get_guid") public native String getGuid();

    /** Null once the object is gone. */
    @Name("get_pos") public native Vector getPos();

    @Name("set_pos") public native void setPos(Vector position);

    /** @since 5.9 */
    @Name("add_pos") public native void addPos(Vector change);

    @Name("move_to") public native void moveTo(Vector position);
    @Name("move_to") public native void moveTo(Vector position, boolean isContinuous);
    @Name("get_velocity") public native Vector getVelocity();
    @Name("add_velocity") public native void addVelocity(Vector change);
    @Name("get_hp") public native int getHp();
    @Name("set_hp") public native void setHp(int points);
    @Name("set_hp") public native void setHp(int points, HpChangeReason reason);
    public native void punch(ObjectRef puncher, double sinceLastPunch, ToolDefinition.Capabilities tool);

    public native void punch(
            ObjectRef puncher, double sinceLastPunch, ToolDefinition.Capabilities tool, Vector direction);

    @Name("right_click") public native void rightClick(ObjectRef clicker);
    @Name("get_armor_groups") public native LuaTable<String, Integer> getArmorGroups();
    @Name("set_armor_groups") public native void setArmorGroups(LuaTable<String, Integer> groups);
    @Name("get_inventory") public native Inventory getInventory();
    @Name("get_wield_list") public native String getWieldList();
    @Name("get_wield_index") public native int getWieldIndex();
    @Name("get_wielded_item") public native ItemStack getWieldedItem();
    @Name("set_wielded_item") public native boolean setWieldedItem(ItemStack items);

    /** @since 5.16 */
    @Name("set_wielded_item") public native boolean setWieldedItem(ItemStack items, boolean skipsAnimation);

    @Name("get_properties") public native ObjectProperties getProperties();
    @Name("set_properties") public native void setProperties(ObjectProperties changes);
    @Name("get_nametag_attributes") public native Nametag getNametagAttributes();
    @Name("set_nametag_attributes") public native void setNametagAttributes(Nametag changes);

    /** @since 5.10 */
    @Name("get_observers") public native LuaTable<String, Boolean> getObservers();

    /** @since 5.10 */
    @Name("get_effective_observers") public native LuaTable<String, Boolean> getEffectiveObservers();

    /** @since 5.10 */
    @Name("set_observers") public native void setObservers(LuaTable<String, Boolean> playerNames);

    @Name("get_attach") public native Attachment getAttach();
    @Name("set_attach") public native void setAttach(ObjectRef parent);
    @Name("set_attach") public native void setAttach(ObjectRef parent, String bone, Vector position, Vector degrees);

    @Name("set_attach")
    public native void setAttach(
            ObjectRef parent, String bone, Vector position, Vector degrees, boolean isVisibleInFirstPerson);

    @Name("set_detach") public native void setDetach();
    @Name("get_children") public native ObjectRef[] getChildren();

    // Models

    @Name("get_animation") public native FrameAnimation getAnimation();
    @Name("set_animation") public native void setAnimation(Point frames);
    @Name("set_animation") public native void setAnimation(Point frames, double speed);

    @Name("set_animation")
    public native void setAnimation(Point frames, double speed, double blendSeconds, boolean loops);

    @Name("set_animation_frame_speed") public native void setAnimationFrameSpeed(double speed);

    /** @since 5.17 */
    @Name("play_animation") public native void playAnimation(String track);

    /** @since 5.17 */
    @Name("play_animation") public native void playAnimation(String track, TrackAnimation animation);

    /** @since 5.17 */
    @Name("play_animation") public native void playAnimation(int track);

    /** @since 5.17 */
    @Name("play_animation") public native void playAnimation(int track, TrackAnimation animation);

    /** @since 5.17 */
    @Name("update_animation") public native void updateAnimation(String track, TrackAnimation changes);

    /** @since 5.17 */
    @Name("update_animation") public native void updateAnimation(int track, TrackAnimation changes);

    /** @since 5.17 */
    @Name("stop_animation") public native void stopAnimation();

    /** @since 5.17 */
    @Name("stop_animation") public native void stopAnimation(String track);

    /** @since 5.17 */
    @Name("stop_animation") public native void stopAnimation(int track);

    /** @since 5.17 */
    @Name("get_animations") public native LuaTable<Object, TrackAnimation> getAnimations();

    /** @since 5.9 */
    @Name("get_bone_override") public native BoneOverride getBoneOverride(String bone);

    /** @since 5.9 */
    @Name("get_bone_overrides") public native LuaTable<String, BoneOverride> getBoneOverrides();

    /** @since 5.9 */
    @Name("set_bone_override") public native void setBoneOverride(String bone, BoneOverride override);

    /** For servers before 5.9, which have no {@link #getBoneOverride}. */
    @Name("get_bone_position") public native BonePosition getBonePosition(String bone);

    /** For servers before 5.9, which have no {@link #setBoneOverride}. */
    @Name("set_bone_position") public native void setBonePosition(String bone, Vector position, Vector degrees);

    // These have no effect on a player.

    public native void remove();
    @Name("set_velocity") public native void setVelocity(Vector velocity);
    @Name("get_acceleration") public native Vector getAcceleration();
    @Name("set_acceleration") public native void setAcceleration(Vector acceleration);
    @Name("get_rotation") public native Vector getRotation();
    @Name("set_rotation") public native void setRotation(Vector radians);
    @Name("get_yaw") public native double getYaw();
    @Name("set_yaw") public native void setYaw(double radians);
    @Name("get_texture_mod") public native String getTextureMod();
    @Name("set_texture_mod") public native void setTextureMod(String modifier);
    @Name("set_sprite") public native void setSprite(Point firstFrame);
    @Name("set_sprite") public native void setSprite(Point firstFrame, int frames, double frameSeconds);

    @Name("set_sprite")
    public native void setSprite(Point firstFrame, int frames, double frameSeconds, boolean turnsWithCamera);

    @Name("get_luaentity") public native LuaEntity getLuaEntity();
}
