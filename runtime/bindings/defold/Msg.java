package lua.defold;

import lua.Extern;
import lua.Serializing;

/** A message is copied, so it must be plain data, such as a {@code @Plain} record. */
@Serializing
@Extern("msg")
public class Msg {
}
