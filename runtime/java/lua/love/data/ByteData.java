package lua.love.data;

import lua.Extern;
import lua.Name;

@Extern
public class ByteData extends Data {
    protected ByteData() {
    }

    @Name("clone")
    public native ByteData copy();
}
