package lua.defold;

import lua.Extern;
import lua.Name;

/** The address of a game object or of a component. */
@Extern("msg.url")
public class Url extends Address {
    public Hash socket;
    public Hash path;
    public Hash fragment;

    /** Of the script that is running. */
    @Name("")
    public Url() {
    }

    /** From a text such as {@code "/hero#sprite"}, relative to the script that is running. */
    @Name("")
    public Url(String text) {
    }

    /** Of a component of a game object in the same collection. */
    public static Url of(Hash gameObject, String component) {
        Url url = new Url();
        url.path = gameObject;
        url.fragment = Hash.of(component);
        return url;
    }
}
