package moonbean.internal;

import java.util.Iterator;
import lua.LuaTable;

/** The class of any Lua value that is no Java object. In its methods, {@code this} is that value. */
public final class HostValue implements Iterable<LuaTable.Entry<Object, Object>> {
    private HostValue() {
    }

    @Override
    public int hashCode() {
        return Crossing.Values.hostHash(this);
    }

    @Override
    public String toString() {
        return Crossing.Values.hostText(this);
    }

    @Override
    public Iterator<LuaTable.Entry<Object, Object>> iterator() {
        return Raw.<LuaTable<Object, Object>>as(this).iterator();
    }
}
