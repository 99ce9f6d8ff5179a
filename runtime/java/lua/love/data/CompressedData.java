package lua.love.data;

import lua.Extern;
import lua.Name;

@Extern
public class CompressedData extends Data {
    protected CompressedData() {
    }

    public native CompressionFormat getFormat();

    @Name("clone")
    public native CompressedData copy();
}
