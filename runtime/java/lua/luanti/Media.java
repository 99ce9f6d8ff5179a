package lua.luanti;

import lua.Name;
import lua.Plain;

/** A file that is sent to clients while the server runs. */
@Plain
public class Media {
    @Name("filepath") public String filePath;
    @Name("to_player") public String toPlayer;
    public boolean ephemeral;

    /** @since 5.9 */
    @Name("filename") public String fileName;

    /** @since 5.9 */
    @Name("filedata") public String fileData;

    /** @since 5.14 */
    @Name("client_cache") public boolean clientCache;
}
