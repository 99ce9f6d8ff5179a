package lua.love;

import java.util.function.Supplier;
import lua.Extern;
import lua.LuaIterator;
import lua.Name;
import lua.Plain;
import lua.love.data.Data;
import lua.love.filesystem.DroppedFile;
import lua.love.filesystem.FileData;
import lua.love.filesystem.FileMode;
import lua.love.filesystem.FileType;
import lua.love.filesystem.LoveFile;

/** Reads from the game and its save folder, and writes to the save folder. */
@Extern("love.filesystem")
public class Filesystem {
    /** The type is {@code "file"}, {@code "directory"}, {@code "symlink"} or {@code "other"}. */
    @Plain
    public static class Info {
        public String type;
        public Long size;
        @Name("modtime") public Long modified;
    }

    protected Filesystem() {
    }

    /** Null if it cannot be read. */
    public static native String read(String path);

    public static native String read(String path, int bytes);

    public static native LuaIterator<String> lines(String path);

    public static native boolean write(String path, String text);

    public static native boolean write(String path, Data data);

    public static native boolean write(String path, Data data, int bytes);

    public static native boolean append(String path, String text);

    public static native boolean append(String path, Data data);

    public static native boolean append(String path, Data data, int bytes);

    public static native boolean remove(String path);

    /** Null if there is nothing at the path. */
    public static native Info getInfo(String path);

    public static native Info getInfo(String path, FileType only);

    public static native boolean createDirectory(String path);

    public static native String[] getDirectoryItems(String path);

    public static native LoveFile newFile(String path);

    /** Opens the file too. Null if it cannot be opened. */
    public static native LoveFile newFile(String path, FileMode mode);

    /** Null if it cannot be read. */
    public static native FileData newFileData(String path);

    public static native FileData newFileData(String contents, String name);

    public static native FileData newFileData(Data contents, String name);

    /** A Lua file as a function that runs it, or null if it cannot be read. */
    public static native Supplier<Object> load(String path);

    public static native boolean mount(String archive, String mountPoint);

    public static native boolean mount(String archive, String mountPoint, boolean searchedLast);

    public static native boolean mount(DroppedFile archive, String mountPoint);

    public static native boolean mount(DroppedFile archive, String mountPoint, boolean searchedLast);

    public static native boolean mount(Data archive, String name, String mountPoint);

    public static native boolean mount(Data archive, String name, String mountPoint, boolean searchedLast);

    public static native boolean unmount(String archive);

    public static native boolean unmount(Data archive);

    public static native String getSaveDirectory();

    public static native String getAppdataDirectory();

    public static native String getUserDirectory();

    public static native String getWorkingDirectory();

    public static native String getSource();

    public static native String getSourceBaseDirectory();

    public static native String getExecutablePath();

    public static native boolean isFused();

    /** The folder or archive on disk that holds the path, or null. */
    public static native String getRealDirectory(String path);

    public static native String getIdentity();

    public static native void setIdentity(String saveFolderName);

    public static native void setIdentity(String saveFolderName, boolean searchedLast);

    public static native String getRequirePath();

    public static native void setRequirePath(String patterns);

    public static native String getCRequirePath();

    public static native void setCRequirePath(String patterns);

    public static native boolean areSymlinksEnabled();

    public static native void setSymlinksEnabled(boolean enabled);
}
