package lua.love.graphics;

import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.Operator;
import lua.love.Canvas;

/**
 * Several canvases to draw on at once, or one with a stencil or a depth buffer. Slices and mipmaps are counted from 1.
 */
@Extern
public class RenderTargets {
    /** Whether LÖVE supplies a stencil buffer. */
    public boolean stencil;
    /** Whether LÖVE supplies a depth buffer. */
    public boolean depth;
    /** A buffer of your own for both. */
    @Name("depthstencil") public Canvas depthStencil;

    @Operator("{}")
    public RenderTargets() {
    }

    /** Appends a canvas, and returns these targets. */
    public RenderTargets add(Canvas canvas) {
        return add(canvas, 1, 1);
    }

    /** The slice is a layer, or the face of a cube. */
    public RenderTargets add(Canvas canvas, int slice, int mipmap) {
        LuaTable<Object, Object> target = new LuaTable<>();
        target.set(1, canvas);
        target.set("layer", slice);
        target.set("face", slice);
        target.set("mipmap", mipmap);
        put(size() + 1, target);
        return this;
    }

    @Operator("#")
    private native int size();

    @Operator("[]=")
    private native void put(int index, Object value);
}
