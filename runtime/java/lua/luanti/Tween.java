package lua.luanti;

import lua.LuaTable;
import lua.Name;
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
    @SuppressWarnings("unchecked")
    public Tween(T... frames) {
        LuaTable<Integer, T> sequence = (LuaTable<Integer, T>) (Object) this;
        for (int index = 0; index < frames.length; index++) {
            sequence.set(index + 1, frames[index]);
        }
    }
}
