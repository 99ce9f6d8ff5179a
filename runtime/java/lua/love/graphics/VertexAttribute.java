package lua.love.graphics;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** One part of each vertex of a mesh. */
@Extern
public class VertexAttribute {
    public enum DataType {
        @Name("float") FLOAT,
        @Name("byte") BYTE,
        @Name("unorm16") UNORM16
    }

    protected VertexAttribute() {
    }

    /** LÖVE's own names are {@code VertexPosition}, {@code VertexTexCoord} and {@code VertexColor}. */
    public static VertexAttribute of(String name, DataType type, int components) {
        VertexAttribute attribute = empty();
        attribute.put(1, name);
        attribute.put(2, type);
        attribute.put(3, components);
        return attribute;
    }

    public String name() {
        return textAt(1);
    }

    public DataType type() {
        return typeAt(2);
    }

    public int components() {
        return numberAt(3);
    }

    @Operator("{}")
    private static native VertexAttribute empty();

    @Operator("[]=")
    private native void put(int index, Object value);

    @Operator("[]")
    private native String textAt(int index);

    @Operator("[]")
    private native DataType typeAt(int index);

    @Operator("[]")
    private native int numberAt(int index);
}
