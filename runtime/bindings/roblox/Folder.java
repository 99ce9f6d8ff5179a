package lua.roblox;

import lua.Extern;

/** Groups other instances. */
@Extern
public class Folder extends Instance {
}
