package lua.love.data;

import lua.Name;

public enum CompressionFormat {
    @Name("lz4") LZ4,
    @Name("zlib") ZLIB,
    @Name("gzip") GZIP,
    @Name("deflate") DEFLATE
}
