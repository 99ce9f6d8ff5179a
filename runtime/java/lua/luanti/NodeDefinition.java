package lua.luanti;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import lua.Name;
import lua.Plain;

/** Describes a node. A field that is never set keeps the engine's default. */
@Plain
public class NodeDefinition extends ItemDefinition {
    public String[] tiles;
    public String drawtype;
    public String paramtype;
    public String paramtype2;
    public String drop;
    @Name("light_source") public int lightSource;
    @Name("damage_per_second") public int damagePerSecond;
    public boolean walkable;
    public boolean pointable;
    public boolean diggable;
    public boolean climbable;
    @Name("buildable_to") public boolean buildableTo;
    @Name("sunlight_propagates") public boolean sunlightPropagates;
    @Name("is_ground_content") public boolean isGroundContent;
    @Name("on_construct") public Consumer<Vector> onConstruct;
    @Name("on_destruct") public Consumer<Vector> onDestruct;
    @Name("can_dig") public BiPredicate<Vector, ObjectRef> canDig;
    @Name("on_punch") public Touch onPunch;
    @Name("on_rightclick") public RightClick onRightClick;
    @Name("on_timer") public Tick onTimer;

    /** Returns the stack that the clicker is left with. */
    @FunctionalInterface
    public interface RightClick {
        ItemStack click(Vector position, Node node, ObjectRef clicker, ItemStack held);
    }

    /** The actor may be null. */
    @FunctionalInterface
    public interface Touch {
        void touch(Vector position, Node node, ObjectRef actor);
    }

    /** Returns whether to run the timer again. */
    @FunctionalInterface
    public interface Tick {
        boolean tick(Vector position, double elapsed);
    }
}
