package lua.luanti;

import lua.Name;
import lua.Plain;

/** A texture with options, where a bare name does not do. */
@Plain
public class Tile {
    public enum Alignment {
        @Name("node") NODE,
        @Name("world") WORLD,
        @Name("user") USER
    }

    public String name;
    public TileAnimation animation;
    @Name("backface_culling") public boolean backfaceCulling;
    @Name("align_style") public Alignment alignStyle;
    public int scale;
    public String color;

    public Tile(String name) {
        this.name = name;
    }
}
