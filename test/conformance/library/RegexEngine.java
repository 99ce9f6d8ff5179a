// Pins the regular expression engine: captures under loops, regions, Unicode, syntax errors and long inputs.
import java.util.Arrays;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class RegexEngine {
    static final Random RANDOM = new Random(7);

    static String matchesOf(Matcher matcher) {
        StringBuilder found = new StringBuilder();
        while (matcher.find()) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                found.append(group == 0 ? " " : "/").append(matcher.start(group)).append(':').append(matcher.end(group));
            }
        }
        return found.toString();
    }

    static void show(String regex, String input) {
        System.out.println(regex + " ->" + matchesOf(Pattern.compile(regex).matcher(input)));
    }

    static String pick(String... choices) {
        return choices[RANDOM.nextInt(choices.length)];
    }

    static String randomPattern(int depth) {
        String regex = "";
        for (int i = RANDOM.nextInt(3); i >= 0; i--) {
            regex += depth < 2 && RANDOM.nextInt(3) == 0
                    ? pick("(", "(", "(?:", "(?>", "(?=", "(?!") + randomPattern(depth + 1) + ")"
                    : pick("a", "b", ".", "[ab]", "[^a]", "\\b", "$", "\\1");
            regex += pick("", "", "", "*", "+", "?", "{1,2}", "*?", "+?", "*+");
        }
        return RANDOM.nextInt(4) == 0 ? regex + "|" + randomPattern(depth + 1) : regex;
    }

    static void captures() {
        show("(a|ab)(c|bcd)(d*)", "abcd");
        show("(?:(\\w)+,)*", "ab,cd,");
        show("(a*)*b", "aab");
        show("(a)|b", "ab");
        show("(?=(a+))a*b\\1", "baaabac");
        show("(a|ab){2}+c", "abac aac");
        show("(?i)(x)\\1(?<n>y)\\k<n>", "xXYy");
        show("(?<=a|bc{1,2})d(?<!ad)", "ad bcd bccd");
        show("\\Ga", "aaba");
        show("(?m)^.*$", "a\r\nb\n\nc\n");
        show("\\R{2}|a\\Z", "\r\n\n a\n");
        show("(?x) a \\  b # comment\n \\Q.*\\E", "a b.*");
        show("[]a[^\\w&&[^x]]&&[^ ]]", "]abx -");
        show("\\x41\\0102\\u0043\\cI\\x{1F600}", "ABC\t😀");
    }

    static void unicode() {
        show("\\p{Lu}\\p{IsLowercase}+", "Éa Ωμ e");
        show("\\p{IsGreek}+|\\p{InHiragana}|\\p{sc=Han}", "aβγ の 字");
        show("(?iu)é[а-я]", "ÉЖ");
        show("(?i)é", "É");
        show("(?U)\\b\\w+", "naïve café");
        show(".*?😀|[^a]", "a😀😁");
        show("", "😀");
    }

    static void errors() {
        for (String regex : new String[] {"a)", "[b-a]", "*a", "a{2,1}", "a{", "\\y", "[a", "(?<1>a)", "\\p{Foo}", "(?z)"}) {
            try {
                System.out.println(Pattern.compile(regex));
            } catch (PatternSyntaxException e) {
                System.out.println(e.getMessage());
            }
        }
        for (String replacement : new String[] {"$", "$x", "$2", "${n}", "\\", "$11"}) {
            try {
                System.out.println("a".replaceAll("(a)", replacement));
            } catch (RuntimeException e) {
                System.out.println(e);
            }
        }
    }

    static void matcherState() {
        Matcher matcher = Pattern.compile("^b+(?=c)").matcher("abbc").region(1, 3);
        System.out.println(matcher.find() + " " + matcher.hitEnd() + " " + matcher);
        System.out.println(matcher.region(1, 3).useTransparentBounds(true).find() + " " + matcher);
        MatchResult kept = matcher.toMatchResult();
        System.out.println(matcher.usePattern(Pattern.compile("$")).find() + " " + matcher.requireEnd() + " " + kept.group());
        StringBuilder changing = new StringBuilder("aaaa");
        Matcher live = Pattern.compile("a").matcher(changing);
        live.find();
        changing.setCharAt(1, 'b');
        System.out.println(matchesOf(live));
        Pattern comma = Pattern.compile(",+");
        System.out.println(Arrays.toString(comma.splitWithDelimiters(",a,,b,", 0)) + comma.splitAsStream("a,b,").toList());
        System.out.println(comma.matcher("a,b,,").results().map(MatchResult::group).toList());
    }

    static void longInputs() {
        String text = "ab".repeat(2500);
        System.out.println(text.matches("(?:ab)*") + " " + text.matches("[ab]*?") + " " + text.matches(".*a"));
        System.out.println("a".repeat(40).matches("(a+)+b"));
    }

    public static void main(String[] args) {
        captures();
        unicode();
        errors();
        matcherState();
        longInputs();
        for (int i = 0; i < 60; i++) {
            show(randomPattern(0), pick("abab", "aab ba", "bbaa", "a"));
        }
    }
}
