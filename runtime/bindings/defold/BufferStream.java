package lua.defold;

import lua.Extern;
import lua.Operator;

/** The numbers of one stream of a buffer, with indices from 1. */
@Extern
public class BufferStream {
    protected BufferStream() {
    }

    @Operator("[]") public native double get(int index);
    @Operator("[]=") public native void set(int index, double value);
    @Operator("#") public native int length();
}
