package lua;

/** An error that Lua code raised. */
public class LuaException extends RuntimeException {
    public LuaException(String message) {
        super(message);
    }
}
