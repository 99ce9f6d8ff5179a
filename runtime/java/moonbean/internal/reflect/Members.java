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
    String[] names;
    /** Set for a class of the JDK subset, whose other members are not those of the JDK. */
    boolean isPublicOnly;
    Getter getter;
    Setter setter;
    Invoker invoker;
    /** In a list of constructors: makes an instance without calling any. */
    Invoker allocator;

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
