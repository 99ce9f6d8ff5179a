import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lists where the subset's public classes and members differ from the JDK's, and fails if any does. Run it with JDK 25
 * from the project's root: {@code java scripts/jdk/CheckSignatures.java}.
 */
public class CheckSignatures {
    /** Not public in the JDK. Here the format parser, which is in another package, has to throw it. */
    private static final String OPENED = "java.util.IllegalFormatArgumentIndexException";

    private final Api jdk = Api.ofJdk();
    private final Api subset = Api.ofSubset();
    private final Set<String> classes = subset.subsetClasses();
    private final List<String> mismatches = new ArrayList<>();
    private int memberCount;

    private CheckSignatures() throws IOException {
    }

    public static void main(String[] args) throws IOException {
        CheckSignatures check = new CheckSignatures();
        check.classes.stream().filter(name -> !name.equals(OPENED)).forEach(check::checkClass);
        check.mismatches.forEach(System.out::println);
        System.out.printf("%d classes, %d members (inherited ones included), %d mismatches%n",
                check.classes.size(), check.memberCount, check.mismatches.size());
        System.exit(check.mismatches.isEmpty() ? 0 : 1);
    }

    private void checkClass(String name) {
        if (jdk.find(name) == null) {
            compare(name, null, subset.header(name));
            return;
        }
        compare(name, jdk.header(name), subset.header(name));
        Map<String, String> jdkSupertypes = jdk.supertypes(name);
        Map<String, String> supertypes = subset.supertypes(name);
        for (String supertype : classes) {
            compare(name + " as " + supertype, jdkSupertypes.get(supertype), supertypes.get(supertype));
        }
        Map<String, Api.Member> jdkMembers = jdk.members(name);
        subset.members(name).forEach((key, member) -> {
            memberCount++;
            Api.Member real = jdkMembers.get(key);
            compare(name + "." + key, real == null ? null : real.signature(), member.signature());
        });
    }

    private void compare(String subject, String expected, String actual) {
        if (!Objects.equals(expected, actual)) {
            mismatches.add(subject + "\n    JDK:    " + expected + "\n    subset: " + actual);
        }
    }
}
