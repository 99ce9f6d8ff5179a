package lua;

/** A Lua table. Keys and values cross by the type arguments, and a missing entry is null. */
@Extern
public final class LuaTable<K, V> implements Iterable<LuaTable.Entry<K, V>> {
    /** A key with its value. */
    @MultiReturn
    public record Entry<K, V>(K key, V value) {
    }

    /** An empty table. */
    @Operator("{}")
    public LuaTable() {
    }

    @Operator("[]")
    public native V get(K key);

    /** Null removes the entry. */
    @Operator("[]=")
    public native void set(K key, V value);

    /** Lua's {@code #}: the last index of a sequence, which starts at 1. */
    @Operator("#")
    public native int length();

    /** All entries, in no fixed order. */
    @Override
    @Operator("pairs")
    public native LuaIterator<Entry<K, V>> iterator();

    /** All keys, in no fixed order. */
    @Operator("pairs")
    public native LuaIterator<K> keys();

    /** The entries from index 1 up to the first that is missing. */
    @Operator("ipairs")
    public native LuaIterator<Entry<Integer, V>> ipairs();

    /** The values from index 1 up to the first that is missing. */
    @Operator("values")
    public native LuaIterator<V> sequence();
}
