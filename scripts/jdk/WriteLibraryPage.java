import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes the page that lists the subset's classes and what each lacks. Run it with JDK 25 from the project's root:
 * {@code java scripts/jdk/WriteLibraryPage.java}.
 */
public class WriteLibraryPage {
    private static final Path OUTPUT = Path.of("docs/library.md");
    private static final int WIDTH = 120;

    private static final String INTRODUCTION = """
            # The JDK subset

            These are the JDK classes that a program can use. Any other class, and any member listed here as lacking,
            is a compile error, except [on the source path](libraries.md). Only the members that a program reaches are emitted.

            A class has all the public and protected members that it has in JDK 25, with the same signatures, apart
            from those in its row and in its supertypes' rows. `new` stands for a constructor, and a name without
            parameters for all its overloads. Members that the JDK deprecates may be lacking without being listed.
            [Semantics](semantics.md) has the differences in behaviour.

            After changing `runtime/java`, run these with JDK 25 from the project's root:

            ```sh
            java scripts/jdk/CheckSignatures.java   # compares each class and member with the JDK's
            java scripts/jdk/WriteLibraryPage.java  # writes this page
            java scripts/jdk/WriteJdkNames.java     # writes the names by which the compiler explains what is lacking
            npm run generate && npx tsx scripts/jdk/compare-library.ts  # compares seeded operations with the JVM
            ```
            """;

    private final Api jdk = Api.ofJdk();
    private final Api subset = Api.ofSubset();
    private final Set<String> classes = subset.subsetClasses();

    private WriteLibraryPage() throws IOException {
    }

    public static void main(String[] args) throws IOException {
        Files.writeString(OUTPUT, new WriteLibraryPage().page());
    }

    private String page() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        classes.stream()
                .collect(Collectors.groupingBy(subset::packageOf, TreeMap::new, Collectors.toList()))
                .forEach((name, members) -> page.append(section(name, members)));
        return page.toString();
    }

    private String section(String packageName, List<String> members) {
        List<String> topLevel = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        for (String name : members) {
            String shortName = name.substring(packageName.length() + 1);
            if (!shortName.contains(".")) {
                topLevel.add(shortName);
            }
            List<String> lacking = lacking(name);
            if (!lacking.isEmpty()) {
                rows.append("| ").append(shortName).append(" | `").append(String.join("`, `", lacking)).append("` |\n");
            }
        }
        String table = rows.isEmpty() ? "" : "\n| Class | Lacks |\n| --- | --- |\n" + rows;
        return "\n## " + packageName + "\n\n" + wrapped(String.join(", ", topLevel)) + table;
    }

    private List<String> lacking(String name) {
        Map<String, Api.Member> present = subset.members(name);
        Set<String> presentNames = present.values().stream().map(Api.Member::name).collect(Collectors.toSet());
        return jdk.members(name).entrySet().stream()
                .filter(entry -> !present.containsKey(entry.getKey()) && !supertypeLacks(name, entry.getKey()))
                .map(Map.Entry::getValue)
                .filter(member -> !member.isDeprecated())
                .map(member -> member.name() + (presentNames.contains(member.name()) ? member.parameters() : ""))
                .distinct()
                .toList();
    }

    private boolean supertypeLacks(String name, String key) {
        return !key.startsWith("new(") && jdk.supertypes(name).keySet().stream()
                .anyMatch(supertype -> classes.contains(supertype) && jdk.members(supertype).containsKey(key));
    }

    private static String wrapped(String text) {
        return (text + " ").replaceAll("(.{1," + WIDTH + "}) ", "$1\n");
    }
}
