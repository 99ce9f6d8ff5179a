package lua.defold;

import lua.Extern;
import lua.Name;

/** A name as the engine keeps it. Hashes of the same text are {@code ==}. */
@Extern("hash")
public class Hash extends Address {
    protected Hash() {
    }

    @Name("")
    public static native Hash of(String text);

    /** Whether it is the hash of the text. */
    public boolean is(String text) {
        return this == of(text);
    }
}
