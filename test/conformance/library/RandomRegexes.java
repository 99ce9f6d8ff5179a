import java.util.*;
import java.util.concurrent.Callable;
import java.util.regex.*;

/** Seeded patterns on seeded texts. The argument is the number of rounds. */
public class RandomRegexes {
    static Random random;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 80;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L);
            String regex = below(10) == 0 ? damaged(alternatives(2)) : alternatives(2);
            int flags = below(2) == 0 ? 0 : oneOf(Pattern.CASE_INSENSITIVE, Pattern.MULTILINE, Pattern.DOTALL,
                    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE, Pattern.UNICODE_CHARACTER_CLASS, Pattern.COMMENTS,
                    Pattern.UNIX_LINES | Pattern.MULTILINE, Pattern.LITERAL);
            System.out.println("== regex " + round + " /" + regex + "/ " + flags);
            try {
                Pattern pattern = Pattern.compile(regex, flags);
                for (int step = 0; step < 6; step++) {
                    use(pattern, text());
                }
            } catch (PatternSyntaxException exception) {
                show("compile", () -> exception.getDescription() + " at " + exception.getIndex());
            }
        }
    }

    static String damaged(String regex) {
        int at = below(regex.length() + 1);
        String damage = oneOf("(", ")", "[", "]", "{", "*", "\\", "-", "{2,1}", "\\p{X}");
        return regex.substring(0, at) + damage + regex.substring(at);
    }

    static String alternatives(int depth) {
        String regex = "";
        for (int count = 1 + below(3); count > 0; count--) {
            regex += atom(depth) + (below(5) < 2 ? quantifier() : "");
        }
        return below(4) == 0 ? regex + "|" + alternatives(depth - 1) : regex;
    }

    static String quantifier() {
        return oneOf("*", "+", "?", "{2}", "{1,2}", "{0,3}", "{1,}") + oneOf("", "", "", "?", "+");
    }

    static String atom(int depth) {
        return switch (below(depth > 0 ? 11 : 7)) {
            case 0, 1, 2 -> oneOf("a", "b", "c", "a", "b", "1", " ", "é", "A", "\\.", "\\n", "\\x{1F600}", "\\Qa.\\E");
            case 3 -> oneOf(".", "\\d", "\\w", "\\s", "\\W", "\\S", "\\p{L}", "\\p{Lu}", "\\P{Alpha}", "\\R", "\\h");
            case 4 -> oneOf("[ab]", "[^a]", "[a-c1]", "[\\w&&[^b]]", "[^\\s\\d]", "[A-Z[é]]", "[.-]");
            case 5 -> oneOf("^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G", "(?i)");
            case 6 -> oneOf("\\1", "\\2", "(?<=a)", "(?<!b|1c)", "(?<=\\w{1,2})", "a", "b");
            case 7, 8 -> "(" + alternatives(depth - 1) + ")";
            default -> oneOf("(?:", "(?:", "(?=", "(?!", "(?>", "(?i:", "(?<n>") + alternatives(depth - 1) + ")";
        };
    }

    static String text() {
        String text = "";
        for (int count = below(10); count > 0; count--) {
            text += below(8) == 0 ? oneOf("é", "É", "😀", "\r\n", "\n", "_")
                    : oneOf("a", "a", "b", "b", "c", "1", " ", "A", ".");
        }
        return text;
    }

    static String groups(MatchResult match) {
        String groups = match.start() + "-" + match.end();
        for (int group = 1; group <= match.groupCount(); group++) {
            groups += " " + match.group(group) + "@" + match.start(group);
        }
        return groups;
    }

    static void use(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        int kind = below(9);
        int index = below(4);
        show("use#" + kind + " '" + text + "' " + index, () -> switch (kind) {
            case 0 -> matcher.matches() ? groups(matcher) : "no";
            case 1 -> matcher.lookingAt() ? groups(matcher) : "no";
            case 2 -> matcher.replaceAll(oneOf("<$0>", "[$1]", "\\$", "${n}", ""));
            case 3 -> Arrays.toString(pattern.split(text, index - 1));
            case 4 -> Arrays.toString(pattern.splitWithDelimiters(text, index - 1));
            case 5 -> matcher.find(index) ? groups(matcher) : "no";
            case 6 -> matcher.region(index, text.length() - below(2)).useTransparentBounds(below(2) == 0)
                    .useAnchoringBounds(below(2) == 0).results().map(RandomRegexes::groups).toList();
            default -> matcher.results().map(RandomRegexes::groups).toList();
        });
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
