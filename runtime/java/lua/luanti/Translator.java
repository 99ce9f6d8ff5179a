package lua.luanti;

import lua.Extern;
import lua.MultiReturn;
import lua.Operator;

/** Marks a mod's texts for translation by the client. In a text, {@code @1} stands for the first argument. */
@Extern
public class Translator {
    protected Translator() {
    }

    @Operator("()") public native String translate(String text, Object... arguments);

    @MultiReturn
    public record Plural(Translator translator, Counting counting) {
    }

    @Extern
    public static class Counting {
        protected Counting() {
        }

        @Operator("()") public native String translate(String singular, String plural, int count, Object... arguments);
    }
}
