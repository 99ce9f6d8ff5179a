package lua.love;

import lua.Name;

/** How a scaled picture is sampled. {@code NEAREST} keeps pixel art sharp. */
public enum Filter {
    @Name("linear") LINEAR,
    @Name("nearest") NEAREST
}
