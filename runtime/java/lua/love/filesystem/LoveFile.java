package lua.love.filesystem;

import lua.Extern;
import lua.LuaIterator;
import lua.MultiReturn;
import lua.Name;
import lua.love.LoveObject;
import lua.love.data.Data;

/** LÖVE's {@code File}. Sizes and positions are in bytes. */
@Extern
public class LoveFile extends LoveObject {
    @MultiReturn
    public record Buffer(BufferMode mode, int size) {
    }

    protected LoveFile() {
    }

    public native boolean open(FileMode mode);

    public native boolean close();

    public native boolean flush();

    /** Null if it cannot be read. */
    public native String read();

    public native String read(int bytes);

    /** Null if it cannot be read. */
    public FileData readData(int bytes) {
        return readInto("data", bytes);
    }

    @Name("read")
    private native FileData readInto(String container, int bytes);

    public native LuaIterator<String> lines();

    public native boolean write(String text);

    public native boolean write(Data data);

    public native boolean write(Data data, int bytes);

    public native boolean seek(long position);

    public native long tell();

    public native boolean isOpen();

    public native boolean isEOF();

    public native long getSize();

    public native FileMode getMode();

    public native String getFilename();

    public native String getExtension();

    public native Buffer getBuffer();

    public native boolean setBuffer(BufferMode mode);

    public native boolean setBuffer(BufferMode mode, int size);
}
