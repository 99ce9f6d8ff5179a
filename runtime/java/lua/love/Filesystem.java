package lua.love;

import lua.Extern;
import lua.LuaIterator;
import lua.Name;
import lua.Plain;

/** Reads from the game and its save folder, and writes to the save folder. */
@Extern("love.filesystem")
public final class Filesystem {
    /** The type is {@code "file"}, {@code "directory"}, {@code "symlink"} or {@code "other"}. */
    @Plain
    public static final class Info {
        public String type;
        public Long size;
        @Name("modtime") public Long modified;
    }

    private Filesystem() {
    }

    /** Null if it cannot be read. */
    public static native String read(String path);

    public static native LuaIterator<String> lines(String path);

    public static native boolean write(String path, String text);

    public static native boolean append(String path, String text);

    public static native boolean remove(String path);

    /** Null if there is nothing at the path. */
    public static native Info getInfo(String path);

    public static native boolean createDirectory(String path);

    public static native String[] getDirectoryItems(String path);

    public static native String getSaveDirectory();

    public static native void setIdentity(String saveFolderName);
}
