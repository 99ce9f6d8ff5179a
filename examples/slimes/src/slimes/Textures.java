package slimes;

/** Textures that the engine paints from a description, so that the mod needs no pictures. */
final class Textures {
    private Textures() {
    }

    static String plain(String color) {
        return "[combine:16x16^[noalpha^[colorize:" + color;
    }
}
