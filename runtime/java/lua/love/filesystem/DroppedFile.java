package lua.love.filesystem;

import lua.Extern;

/** A file that was dragged onto the window. */
@Extern
public class DroppedFile extends LoveFile {
    protected DroppedFile() {
    }
}
