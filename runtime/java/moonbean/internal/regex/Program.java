package moonbean.internal.regex;

import java.util.Map;
import moonbean.internal.ParseCache;

/** A compiled pattern. Matching does not change it, so equal patterns share one. */
public final class Program {
    private static final ParseCache<Program> CACHE = new ParseCache<>();

    private final int givenFlags;

    /** The flags in force at the end of the pattern, which is what {@code Pattern.flags} reports. */
    public final int flags;
    public final int groupCount;
    public final Map<String, Integer> groupNames;
    final int registerCount;
    final Node entry;
    final CharSet opener;
    final double shortest;
    final boolean anchored;

    /** Whether a search steps over surrogate pairs whole. */
    final boolean wide;

    private Program(String regex, int givenFlags) {
        this.givenFlags = givenFlags;
        PatternText text = new PatternText(regex, givenFlags);
        Parser parser = new Parser(text);
        Node root = parser.parse();
        flags = text.flags;
        groupCount = parser.groupCount;
        groupNames = parser.groupNames;
        registerCount = parser.registerCount;
        entry = root.link(Anchor.matchEnd().link(Node.DONE));
        opener = entry.opener();
        shortest = root.shortest;
        anchored = entry instanceof Anchor anchor && anchor.initial;
        wide = parser.wide;
    }

    public static Program compile(String regex, int flags) {
        Program program = CACHE.get(regex);
        if (program == null || program.givenFlags != flags) {
            program = new Program(regex, flags);
            CACHE.put(regex, program);
        }
        return program;
    }
}
