package lua.roblox;

import lua.Extern;

/** The service for what both the server and the clients see. */
@Extern
public class ReplicatedStorage extends Instance {
}
