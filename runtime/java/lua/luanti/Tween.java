package lua.luanti;

import lua.Name;
import lua.Operator;
import lua.Plain;

/** Values through which a property of particles passes over time. */
@Plain
public class Tween<T> {
    public enum Style {
        @Name("fwd") FORWARD,
        @Name("rev") REVERSE,
        @Name("pulse") PULSE,
        @Name("flicker") FLICKER
    }

    public Style style;
    @Name("reps") public int repetitions;
    public double start;

    @SafeVarargs
    public Tween(T... frames) {
        for (int index = 0; index < frames.length; index++) {
            setFrame(index + 1, frames[index]);
        }
    }

    @Operator("[]=") private native void setFrame(int number, T frame);
}
