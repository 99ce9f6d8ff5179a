package lua.love.data;

import lua.Name;

public enum HashFunction {
    @Name("md5") MD5,
    @Name("sha1") SHA1,
    @Name("sha224") SHA224,
    @Name("sha256") SHA256,
    @Name("sha384") SHA384,
    @Name("sha512") SHA512
}
