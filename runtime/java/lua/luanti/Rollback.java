package lua.luanti;

import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** The server's record of who changed the map. */
public class Rollback {
    protected Rollback() {
    }

    @MultiReturn
    public record Result(boolean succeeded, String[] messages) {
    }

    @Plain
    public static class Action {
        public String actor;
        public Vector pos;
        public long time;
        @Name("oldnode") public Node oldNode;
        @Name("newnode") public Node newNode;
    }
}
