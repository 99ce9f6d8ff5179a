package lua.luanti;

import lua.Plain;

/** A colour whose parts go from 0 to 255. */
@Plain
public class ColorSpec {
    public int r;
    public int g;
    public int b;
    public int a;

    public ColorSpec(int r, int g, int b, int a) {
        this.r = r;
        this.g = g;
        this.b = b;
        this.a = a;
    }

    public ColorSpec(int r, int g, int b) {
        this(r, g, b, 255);
    }
}
