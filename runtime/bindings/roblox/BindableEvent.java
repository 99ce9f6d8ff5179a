package lua.roblox;

import lua.Extern;
import lua.Serializing;

/** Messages between scripts on one side. */
@Extern
@Serializing
public class BindableEvent extends Instance {
}
