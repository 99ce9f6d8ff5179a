package lua.roblox;

import lua.Extern;

/** The service for what only the server sees. */
@Extern
public class ServerStorage extends Instance {
}
