package lua.love.filesystem;

import lua.Extern;
import lua.Name;
import lua.love.data.Data;

/** The contents of a file, in memory. */
@Extern
public class FileData extends Data {
    protected FileData() {
    }

    public native String getFilename();

    public native String getExtension();

    @Name("clone")
    public native FileData copy();
}
