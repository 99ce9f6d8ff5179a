package lua.luanti;

import lua.Plain;

/** Describes fractal noise. The flags are a list such as {@code "eased, absvalue"}. */
@Plain
public class NoiseParams {
    public double offset;
    public double scale;
    public Vector spread;
    public int seed;
    public int octaves;
    public double persistence;
    public double lacunarity;
    public String flags;
}
