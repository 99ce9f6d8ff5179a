package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** The engine keeps and changes the table that it is given to register, so {@link Core} gives it a copy. */
@Extern("core")
final class Definitions {
    @Extern
    private static final class Lua {
        static native String type(Object value);

        static native Object getmetatable(Object value);
    }

    @Name("register_node") static native void registerNode(String name, NodeDefinition node);
    @Name("register_craftitem") static native void registerCraftItem(String name, ItemDefinition item);
    @Name("register_tool") static native void registerTool(String name, ToolDefinition tool);
    @Name("override_item") static native void overrideItem(String name, ItemDefinition changes, String[] removed);
    @Name("register_entity") static native void registerEntity(String name, EntityDefinition entity);
    @Name("register_lbm") static native void registerLoadingBlockModifier(LoadingBlockModifier modifier);
    @Name("register_ore") static native Long registerOre(OreDefinition ore);
    @Name("register_biome") static native Long registerBiome(BiomeDefinition biome);
    @Name("register_decoration") static native Long registerDecoration(DecorationDefinition decoration);
    @Name("override_chatcommand") static native void overrideChatCommand(String name, ChatCommand changes);
    @Name("register_privilege") static native void registerPrivilege(String name, PrivilegeDefinition privilege);

    /** Copies the plain tables inside it too. Those with a metatable, such as Java objects, are shared. */
    @SuppressWarnings("unchecked")
    static <T> T copy(T definition) {
        return (T) copy(asTable(definition), new LuaTable<>());
    }

    /** A copy without those of the fields that are as empty as a new definition has them. */
    static <T> T changes(T definition, String... fields) {
        T changes = copy(definition);
        LuaTable<Object, Object> table = asTable(changes);
        for (String field : fields) {
            if (isEmpty(table.get(field))) {
                table.set(field, null);
            }
        }
        return changes;
    }

    private static Object copy(LuaTable<Object, Object> table, LuaTable<Object, Object> copies) {
        Object known = copies.get(table);
        if (known != null) {
            return known;
        }
        LuaTable<Object, Object> copy = new LuaTable<>();
        copies.set(table, copy);
        for (LuaTable.Entry<Object, Object> entry : table) {
            Object value = entry.value();
            copy.set(entry.key(), isPlainTable(value) ? copy(asTable(value), copies) : value);
        }
        return copy;
    }

    /** Whether it is a table that holds nothing but empty tables. */
    private static boolean isEmpty(Object value) {
        if (!isPlainTable(value)) {
            return false;
        }
        for (LuaTable.Entry<Object, Object> entry : asTable(value)) {
            if (!isEmpty(entry.value())) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlainTable(Object value) {
        return Lua.type(value).equals("table") && Lua.getmetatable(value) == null;
    }

    @SuppressWarnings("unchecked")
    private static LuaTable<Object, Object> asTable(Object value) {
        return (LuaTable<Object, Object>) value;
    }
}
