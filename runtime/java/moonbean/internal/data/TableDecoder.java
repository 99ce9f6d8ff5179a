package moonbean.internal.data;

import java.util.ArrayList;
import lua.LuaTable;
import moonbean.internal.HostValue;
import moonbean.internal.Raw;

/** Reads Lua data. It opens a table only when it comes to it, so an unknown field may hold anything. */
final class TableDecoder extends Decoder {
    @Override
    Object open(Object data, DataType type) {
        if (data instanceof Boolean flag) {
            boolean admitsFalse = type.isPrimitive || type.kind == DataType.BOOLEAN || type.kind >= DataType.PLAIN;
            return flag || admitsFalse ? data : null;
        } else if (data == null || data instanceof String || data instanceof Integer || data instanceof Double) {
            return data;
        } else if (!Raw.type(data).equals("table")) {
            throw path.fault("expected data, but found a Lua " + Raw.type(data));
        } else if (data.getClass() != HostValue.class) {
            throw path.fault("expected data, but found an instance of " + data.getClass().getTypeName());
        }
        Node node = nodeOf(Raw.as(data));
        return node.keys != null && node.keys.size() == 1 && node.get(TableOutput.NULL) != null ? null : node;
    }

    private Node nodeOf(LuaTable<Object, Object> table) {
        ArrayList<Object> keys = new ArrayList<>();
        int highest = 0;
        for (Object key : table.keys()) {
            if (!(key instanceof String || key instanceof Number)) {
                throw path.fault("a table has a key that is neither a string nor a number");
            }
            keys.add(key);
            highest = Math.max(highest, key instanceof Integer index && index > 0 ? index : Integer.MAX_VALUE);
        }
        Node node = new Node(highest != keys.size());
        node.isSequence = node.keys == null;
        if (!node.isSequence) {
            // Each VM has an order of its own, and a map must be the same on all.
            keys.sort(TableDecoder::compareKeys);
            node.keys.addAll(keys);
        }
        for (int i = 0; i < keys.size(); i++) {
            node.values.add(table.get(node.isSequence ? (Object) (i + 1) : keys.get(i)));
        }
        return node;
    }

    private static int compareKeys(Object left, Object right) {
        if (left instanceof String first) {
            return right instanceof String second ? first.compareTo(second) : 1;
        }
        return right instanceof Number second ? Double.compare(((Number) left).doubleValue(), second.doubleValue())
                : -1;
    }

    /** A string with a lone surrogate is the list of its UTF-16 units. */
    @Override
    String string(Object data, String expected) {
        StringBuilder text = new StringBuilder();
        if (data instanceof Node node && node.isSequence) {
            boolean hasSurrogate = false;
            for (Object element : node.values) {
                if (!(element instanceof Integer unit) || unit < 0 || unit > Character.MAX_VALUE) {
                    return super.string(data, expected);
                }
                text.append((char) (int) unit);
                hasSurrogate |= Character.isSurrogate((char) (int) unit);
            }
            if (hasSurrogate) {
                return text.toString();
            }
        }
        return super.string(data, expected);
    }
}
