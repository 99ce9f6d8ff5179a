package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lua.Extern;
import lua.Name;

/** The engine's functions that a mod may replace. Read a field first, to keep the function that was there. */
@Extern("core")
public class Hooks {
    @Name("is_protected") public static BiPredicate<Vector, String> isProtected;
    @Name("is_area_protected") public static AreaProtection findProtected;
    @Name("is_creative_enabled") public static Predicate<String> isCreativeEnabled;
    @Name("get_node_drops") public static NodeDrops getNodeDrops;
    @Name("handle_node_drops") public static DropHandler handleNodeDrops;
    @Name("calculate_knockback") public static Knockback calculateKnockback;
    @Name("format_chat_message") public static BiFunction<String, String, String> formatChatMessage;
    @Name("get_server_status") public static BiFunction<String, Boolean, String> getServerStatus;
    @Name("send_join_message") public static Consumer<String> sendJoinMessage;
    @Name("send_leave_message") public static BiConsumer<String, Boolean> sendLeaveMessage;

    /** @since 5.10 */
    @Name("show_death_screen") public static BiConsumer<Player, HpChangeReason> showDeathScreen;

    /** @since 5.7 */
    @Name("error_handler") public static BiFunction<Object, Integer, String> errorHandler;

    protected Hooks() {
    }

    @FunctionalInterface
    public interface AreaProtection {
        Vector find(Vector min, Vector max, String playerName, Double spacing);
    }

    /** The node is a {@link Node} or a name. The other arguments may be null. */
    @FunctionalInterface
    public interface NodeDrops {
        String[] drops(Object node, String toolName, ItemStack tool, ObjectRef actor, Vector position);
    }

    /** A drop is a {@code String} or an {@link ItemStack}. */
    @FunctionalInterface
    public interface DropHandler {
        void handle(Vector position, Object[] drops, ObjectRef actor);
    }

    @FunctionalInterface
    public interface Knockback {
        double calculate(
                Player player, ObjectRef hitter, Double sinceLastPunch, ToolDefinition.Capabilities tool,
                Vector direction, double distance, double damage);
    }
}
