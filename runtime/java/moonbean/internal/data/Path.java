package moonbean.internal.data;

import lua.data.DataException;
import moonbean.internal.OutOfLine;

/** The way from the top of some data to the value being worked on. An exception leaves it where the fault was. */
final class Path {
    /** Luanti reads saved tables with Lua's parser, which allows about 200 levels. */
    static final int MAX_DEPTH = 128;

    /** A field's name, an Integer index, or an array that holds a map's key. */
    private final Object[] steps = new Object[MAX_DEPTH];
    /** The value that each step was taken from. */
    private final Object[] holders = new Object[MAX_DEPTH];
    private int depth;

    void enter(Object holder, Object step) {
        if (depth == MAX_DEPTH) {
            throw tooDeep();
        }
        holders[depth] = holder;
        steps[depth++] = step;
    }

    void enterKey(Object holder, String key) {
        enter(holder, new String[] {key});
    }

    void leave() {
        depth--;
    }

    /** Every cycle ends at the limit, so other data need not be searched for one. */
    @OutOfLine
    private DataException tooDeep() {
        for (int later = 1; later < depth; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (holders[later] != null && holders[later] == holders[earlier]) {
                    String first = earlier == 0 ? "the value as a whole" : textOf(earlier);
                    return new DataException(textOf(later), "this is a cycle, which leads back to " + first, null);
                }
            }
        }
        return fault("the data is nested more than " + MAX_DEPTH + " levels deep");
    }

    @OutOfLine
    DataException fault(String problem) {
        return new DataException(textOf(depth), problem, null);
    }

    /** Gives a path to an exception from other code, such as a record's constructor. */
    DataException explain(RuntimeException thrown) {
        return thrown instanceof DataException own ? own : new DataException(textOf(depth), thrown.toString(), thrown);
    }

    private String textOf(int count) {
        String text = "";
        for (int i = 0; i < count; i++) {
            if (steps[i] instanceof String name) {
                text += i == 0 ? name : "." + name;
            } else {
                text += "[" + (steps[i] instanceof String[] key ? JsonOutput.quote(key[0]) : "" + (int) steps[i]) + "]";
            }
        }
        return text;
    }
}
