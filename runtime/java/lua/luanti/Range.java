package lua.luanti;

import lua.Plain;

/** The limits of a particle's random number or vector. A positive bias favours the minimum. */
@Plain
public class Range<T> {
    public T min;
    public T max;
    public double bias;

    public Range(T min, T max) {
        this.min = min;
        this.max = max;
    }

    public Range(T exactly) {
        this(exactly, exactly);
    }
}
