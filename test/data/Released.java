import lua.Extern;
import lua.data.*;

/** The released saves open, and the same game is still written the same way. */
public class Released {
    @Extern(module = "fixtures")
    static class Fixtures {
        static String json;
        static Object table;

        static native boolean areEqual(Object first, Object second);
    }

    public static void main(String[] args) {
        String sample = Game.sample().toString();
        System.out.println(Json.read(Fixtures.json, Game.class).toString().equals(sample));
        System.out.println(Tables.fromLua(Fixtures.table, Game.class).toString().equals(sample));
        System.out.println(Fixtures.areEqual(Fixtures.table, Tables.toLua(Game.sample())));
        System.out.println(Json.write(Game.sample()));
    }
}
