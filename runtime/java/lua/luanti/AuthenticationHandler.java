package lua.luanti;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lua.Extern;
import lua.LuaIterator;
import lua.LuaTable;
import lua.Name;
import lua.NoSelf;
import lua.Plain;

/** Keeps the players' passwords and privileges. Each function takes a player's name first. */
@Plain
public class AuthenticationHandler {
    @Plain
    public static class Account {
        public String password;
        public LuaTable<String, Boolean> privileges;
        @Name("last_login") public Long lastLogin;
    }

    @Name("get_auth") public Function<String, Account> getAuth;
    @Name("create_auth") public BiConsumer<String, String> createAuth;
    @Name("set_password") public BiConsumer<String, String> setPassword;
    @Name("delete_auth") public Predicate<String> deleteAuth;
    @Name("set_privileges") public BiConsumer<String, LuaTable<String, Boolean>> setPrivileges;
    public BooleanSupplier reload;
    @Name("record_login") public Consumer<String> recordLogin;

    /** For a handler of your own: a function that gives the next name at each call, and then null. */
    @Name("iterate") public Supplier<Supplier<String>> iterateByCalls;

    @Extern
    private static final class Iterated {
        @NoSelf native LuaIterator<String> iterate();
    }

    /** The names of all accounts. */
    public LuaIterator<String> iterate() {
        return ((Iterated) (Object) this).iterate();
    }
}
