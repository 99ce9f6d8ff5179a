package lua.luanti;

import java.util.function.BiConsumer;
import lua.Name;
import lua.Plain;

/** An action that the engine runs on nodes when their map block becomes active: an LBM. */
@Plain
public class LoadingBlockModifier {
    public String label;
    public String name;
    @Name("nodenames") public String[] nodeNames;
    @Name("run_at_every_load") public boolean runAtEveryLoad;
    public BiConsumer<Vector, Node> action;

    /** @since 5.7 */
    @Name("action") public FullAction actionFull;

    /** @since 5.10 */
    @Name("bulk_action") public BulkAction bulkAction;

    @FunctionalInterface
    public interface FullAction {
        void run(Vector position, Node node, double secondsAway);
    }

    @FunctionalInterface
    public interface BulkAction {
        void run(Vector[] positions, double secondsAway);
    }
}
