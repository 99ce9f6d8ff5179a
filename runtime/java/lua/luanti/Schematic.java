package lua.luanti;

import lua.Name;
import lua.Plain;

/** A building to be placed on the map. Its cells run along x, then y, then z. A probability goes up to 255. */
@Plain
public class Schematic {
    public enum Rotation {
        @Name("0") NONE,
        @Name("90") BY_90,
        @Name("180") BY_180,
        @Name("270") BY_270,
        @Name("random") RANDOM
    }

    public enum Format {
        @Name("mts") MTS,
        @Name("lua") LUA
    }

    public Vector size;
    @Name("data") public Cell[] cells;
    @Name("yslice_prob") public Slice[] slices;

    public Schematic(Vector size, Cell... cells) {
        this.size = size;
        this.cells = cells;
    }

    /** Stands for an {@code .mts} file, and has no fields. {@link Core#readSchematic} gives them. */
    public static Schematic ofFile(String path) {
        return (Schematic) (Object) path;
    }

    @Plain
    public static class Cell {
        public String name;
        @Name("prob") public int probability;
        public int param2;
        @Name("force_place") public boolean forcePlace;

        public Cell(String name) {
            this.name = name;
        }
    }

    @Plain
    public static class Slice {
        @Name("ypos") public int y;
        @Name("prob") public int probability;

        public Slice(int y, int probability) {
            this.y = y;
            this.probability = probability;
        }
    }

    @Plain
    public static class Chance {
        public Vector pos;
        @Name("prob") public int probability;

        public Chance(Vector pos, int probability) {
            this.pos = pos;
            this.probability = probability;
        }
    }

    @Plain
    public static class WriteOptions {
        @Name("lua_use_comments") public boolean luaUseComments;
        @Name("lua_num_indent_spaces") public int luaNumIndentSpaces;
    }

    @Plain
    public static class ReadOptions {
        public enum Slices {
            @Name("none") NONE,
            @Name("low") LOW,
            @Name("all") ALL
        }

        @Name("write_yslice_prob") public Slices slices;
    }
}
