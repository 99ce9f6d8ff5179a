package lua.luanti;

import lua.Extern;
import lua.LuaIterator;
import lua.LuaTable;
import lua.Name;

/** Turns the positions in a box into indices from 1, and back. */
@Extern("VoxelArea")
public class VoxelArea {
    @Name("") private static VoxelArea prototype;

    @Name("MinEdge") public Vector min;
    @Name("MaxEdge") public Vector max;
    @Name("ystride") public int yStride;
    @Name("zstride") public int zStride;

    protected VoxelArea() {
    }

    public static VoxelArea of(Vector min, Vector max) {
        LuaTable<String, Vector> edges = new LuaTable<>();
        edges.set("MinEdge", min);
        edges.set("MaxEdge", max);
        return prototype.create(edges);
    }

    public static VoxelArea of(Corners corners) {
        return of(corners.min(), corners.max());
    }

    @Name("new") private native VoxelArea create(LuaTable<String, Vector> edges);
    public native Vector getExtent();
    public native int getVolume();
    public native int index(int x, int y, int z);
    @Name("indexp") public native int index(Vector position);
    public native Vector position(int index);
    public native boolean contains(int x, int y, int z);
    @Name("containsp") public native boolean contains(Vector position);
    @Name("containsi") public native boolean contains(int index);

    @Name("iter")
    public native LuaIterator<Integer> indices(int minX, int minY, int minZ, int maxX, int maxY, int maxZ);

    @Name("iterp") public native LuaIterator<Integer> indices(Vector min, Vector max);
}
