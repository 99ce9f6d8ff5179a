package moonbean.internal.reflect;

import moonbean.internal.OutOfLine;

/** The fields, the methods or the constructors of a class, with the generated code that uses them by their index. */
public final class Members<M extends MemberInfo> {
    interface Getter {
        Object get(Object object, int index);
    }

    interface Setter {
        void set(Object object, int index, Object value);
    }

    public interface Invoker {
        Object invoke(Object receiver, int index, Object[] arguments);
    }

    public final Class<?> owner;
    public final M[] all;
    /** Null if no member is left out. Otherwise, the only names that the list can answer for. */
    public String[] names;
    Getter getter;
    Setter setter;
    public Invoker invoker;

    @OutOfLine
    Members(Class<?> owner, M[] all) {
        this.owner = owner;
        this.all = all;
        for (int i = 0; i < all.length; i++) {
            all[i].list = this;
            all[i].index = i;
        }
    }
}
