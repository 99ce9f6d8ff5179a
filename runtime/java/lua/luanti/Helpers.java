package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;

/** What the engine adds to Lua's own library, and Java has no word for. */
@Extern
public class Helpers {
    protected Helpers() {
    }

    public static native String dump(Object value);
    public static native String dump(Object value, String indent);
    public static native String dump2(Object value);
    public static native String dump2(Object value, String name);

    @Extern("table")
    public static class Tables {
        protected Tables() {
        }

        public static native <K, V> LuaTable<K, V> copy(LuaTable<K, V> table);

        /** @since 5.12 */
        @Name("copy_with_metatables")
        public static native <K, V> LuaTable<K, V> copyWithMetatables(LuaTable<K, V> table);

        /** Counts from 1. Returns -1 if the value is missing. */
        @Name("indexof") public static native <V> int indexOf(LuaTable<Integer, V> list, V value);

        /** @since 5.10 */
        @Name("keyof") public static native <K, V> K keyOf(LuaTable<K, V> table, V value);

        @Name("insert_all")
        public static native <V> void insertAll(LuaTable<Integer, V> list, LuaTable<Integer, V> more);

        @Name("key_value_swap") public static native <K, V> LuaTable<V, K> keyValueSwap(LuaTable<K, V> table);
        public static native void shuffle(LuaTable<Integer, ?> list);
    }

    @Extern("string")
    public static class BinaryStrings {
        protected BinaryStrings() {
        }

        /** @since 5.15 */
        public static native String pack(String format, Object... values);

        /** @since 5.15 */
        @Name("packsize") public static native int packSize(String format);

        /** The format must describe one value. */
        @MultiReturn
        public record Unpacked(Object value, int next) {
        }

        /** @since 5.15 */
        public static native Unpacked unpack(String format, String data);

        /** @since 5.15 */
        public static native Unpacked unpack(String format, String data, int start);
    }
}
