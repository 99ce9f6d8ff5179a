package lib;

import static extra.Plugin.max;
import static java.lang.Math.*;

import extra.List;
import extra.Plugin;
import java.util.*;
import java.util.function.LongSupplier;

/** Each method needs a missing class only if `yes` is true. */
public class Needs {
    public static class Adapter extends Plugin {
        public Adapter(int id) {
            super();
        }
    }

    private final long total;

    public Needs(long total) {
        this.total = total;
    }

    public Needs() {
        this(Plugin.count());
    }

    public static Object statement(boolean yes) {
        if (yes) {
            var plugin = new Plugin();
            return plugin.toString();
        }
        return "fine";
    }

    public static Object condition(boolean yes) {
        return yes && Plugin.count() > 0 || !yes;
    }

    public static long branch(boolean yes) {
        return yes ? Plugin.count() : 2L;
    }

    public static Object lambda(boolean yes) {
        LongSupplier count = () -> Plugin.count();
        return yes ? (Object) count.getAsLong() : "made";
    }

    public static Object choice(boolean yes) {
        switch (yes ? 1 : 0) {
            case 1:
                long count = Plugin.count();
            default:
                count = 4;
                return count;
        }
    }

    public static Object loop(boolean yes) {
        if (yes) {
            for (Plugin plugin = Plugin.DEFAULT; plugin != null; plugin = null) {
                System.out.println(plugin);
            }
        }
        assert !yes : Plugin.count();
        return "done";
    }

    public static Object shadowingImports(boolean yes) {
        return yes ? (Object) max(1, 2) : "not Math's";
    }

    public static Object shadowedClass(boolean yes) {
        return yes ? new List() : "not java.util's";
    }

    public static Object subclass(boolean yes) {
        return yes ? new Adapter(1) : "no adapter";
    }

    public static Object constructor(boolean yes) {
        return (yes ? new Needs() : new Needs(5)).total;
    }
}
