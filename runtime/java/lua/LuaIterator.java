package lua;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The result of a Lua function that is made for {@code for ... in}. It can be gone through once. An element is the
 * first value of a step, or with a {@link MultiReturn} record, up to its first four.
 */
public final class LuaIterator<T> implements Iterator<T>, Iterable<T> {
    /** The compiler supplies one for the type of the elements. */
    interface Converter {
        Object convert(Unconverted first, Unconverted second, Unconverted third, Unconverted fourth);
    }

    @MultiReturn
    private record Step(Unconverted first, Unconverted second, Unconverted third, Unconverted fourth) {
    }

    /** Any Lua value, {@code false} included. */
    @Extern
    static final class Unconverted {
        @Operator("()")
        native Step call(Unconverted state, Unconverted control);

        @Operator("==")
        static native boolean same(Unconverted one, Unconverted other);
    }

    private final Unconverted step;
    private final Unconverted state;
    private final Converter converter;
    private Unconverted first;
    private Unconverted second;
    private Unconverted third;
    private Unconverted fourth;
    private boolean isFetched;

    private LuaIterator(Unconverted step, Unconverted state, Unconverted control, Converter converter) {
        this.step = step;
        this.state = state;
        this.first = control;
        this.converter = converter;
    }

    @Override
    public boolean hasNext() {
        if (!isFetched) {
            Step values = step.call(state, first);
            first = values.first();
            second = values.second();
            third = values.third();
            fourth = values.fourth();
            isFetched = true;
        }
        return !Unconverted.same(first, null);
    }

    @Override
    @SuppressWarnings("unchecked")
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        isFetched = false;
        return (T) converter.convert(first, second, third, fourth);
    }

    @Override
    public Iterator<T> iterator() {
        return this;
    }
}
