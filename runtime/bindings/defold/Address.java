package lua.defold;

import lua.Extern;

/** A {@link Hash} or a {@link Url}, either of which can name a game object. */
@Extern
public class Address {
    protected Address() {
    }
}
