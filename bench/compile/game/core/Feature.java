package core;

/** A part of the game that runs once in each frame. */
public interface Feature {
    void update(World world);

    String report();
}
