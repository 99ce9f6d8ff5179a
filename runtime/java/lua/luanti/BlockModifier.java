package lua.luanti;

import java.util.function.BiConsumer;
import lua.Name;
import lua.Plain;

/** An action that the engine runs now and then on nodes near players: an ABM. */
@Plain
public class BlockModifier {
    public String label;
    @Name("nodenames") public String[] nodeNames;
    public String[] neighbors;

    /** @since 5.10 */
    @Name("without_neighbors") public String[] withoutNeighbors;

    public double interval;
    public int chance;
    @Name("min_y") public int minY;
    @Name("max_y") public int maxY;
    @Name("catch_up") public boolean catchUp;
    public BiConsumer<Vector, Node> action;
    @Name("action") public FullAction actionFull;

    @FunctionalInterface
    public interface FullAction {
        void run(Vector position, Node node, int objectsInBlock, int objectsAround);
    }
}
