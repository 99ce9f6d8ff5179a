package lua.luanti;

import java.util.function.BiConsumer;
import lua.Name;
import lua.Plain;

/** An action that the engine runs now and then on nodes near players. */
@Plain
public class BlockModifier {
    public String label;
    @Name("nodenames") public String[] nodeNames;
    public String[] neighbors;
    public double interval;
    public int chance;
    public BiConsumer<Vector, Node> action;
}
