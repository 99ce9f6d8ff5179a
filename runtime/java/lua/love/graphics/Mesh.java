package lua.love.graphics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.TableVarargs;
import lua.love.Drawable;
import lua.love.Texture;
import lua.love.data.Data;

/** Vertices that are drawn as triangles or points. Vertices and attributes are counted from 1. */
@Extern
public class Mesh extends Drawable {
    public enum Mode {
        @Name("fan") FAN,
        @Name("strip") STRIP,
        @Name("triangles") TRIANGLES,
        @Name("points") POINTS
    }

    public enum Step {
        @Name("pervertex") PER_VERTEX,
        @Name("perinstance") PER_INSTANCE
    }

    public enum IndexType {
        @Name("uint16") UINT16,
        @Name("uint32") UINT32
    }

    protected Mesh() {
    }

    public native int getVertexCount();

    public native VertexAttribute[] getVertexFormat();

    @MultiReturn
    public native double[] getVertex(int index);

    @TableVarargs
    public native void setVertex(int index, double... components);

    public native void setVertices(double[][] vertices);

    public native void setVertices(double[][] vertices, int start);

    public native void setVertices(double[][] vertices, int start, int count);

    public native void setVertices(Data vertices);

    public native void setVertices(Data vertices, int start);

    public native void setVertices(Data vertices, int start, int count);

    @MultiReturn
    public native double[] getVertexAttribute(int vertex, int attribute);

    public native void setVertexAttribute(int vertex, int attribute, double... components);

    /** The order in which the vertices are drawn, or null if that is their own. */
    public native int[] getVertexMap();

    public native void setVertexMap();

    public native void setVertexMap(int[] indices);

    public native void setVertexMap(Data indices, IndexType type);

    /** Null if it has none. */
    public native Texture getTexture();

    public native void setTexture();

    public native void setTexture(Texture texture);

    public native Mode getDrawMode();

    public native void setDrawMode(Mode mode);

    public native DrawRange getDrawRange();

    public native void setDrawRange();

    public native void setDrawRange(int start, int count);

    public native boolean isAttributeEnabled(String name);

    public native void setAttributeEnabled(String name, boolean enabled);

    public native void attachAttribute(String name, Mesh mesh);

    public native void attachAttribute(String name, Mesh mesh, Step step);

    public native void attachAttribute(String name, Mesh mesh, Step step, String nameInMesh);

    public native boolean detachAttribute(String name);

    public native void flush();
}
