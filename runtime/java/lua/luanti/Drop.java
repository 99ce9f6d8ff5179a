package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a node may leave when it is dug. The chances are tried in order, until {@code maxItems} have come up. */
@Plain
public class Drop {
    @Plain
    public static class Chance {
        public String[] items;

        /** It comes up once in this many times. */
        public int rarity;

        public String[] tools;

        /** The tool must be in all the groups of one of the lists. */
        @Name("tool_groups") public String[][] toolGroups;

        @Name("inherit_color") public boolean inheritColor;

        public Chance(int rarity, String... items) {
            this.rarity = rarity;
            this.items = items;
        }
    }

    @Name("max_items") public int maxItems;
    @Name("items") public Chance[] chances;

    public Drop(Chance... chances) {
        this.chances = chances;
    }
}
