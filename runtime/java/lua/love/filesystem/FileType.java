package lua.love.filesystem;

import lua.Name;

public enum FileType {
    @Name("file") FILE,
    @Name("directory") DIRECTORY,
    @Name("symlink") SYMLINK,
    @Name("other") OTHER
}
