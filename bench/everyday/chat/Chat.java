import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Chat commands: split, trim, parse, a switch on strings, formatting and a leader board. A frame is one line. */
public class Chat {
    static final Map<String, Integer> gold = new HashMap<>();

    static String run(String line) {
        String[] words = line.trim().toLowerCase().split(" ");
        try {
            return switch (words[0]) {
                case "/give" -> String.format(
                        "%s now has %d gold", words[1], gold.merge(words[1], Integer.parseInt(words[2]), Integer::sum));
                case "/tp" -> String.format(
                        "moved to %.1f, %.1f", Double.parseDouble(words[1]), Double.parseDouble(words[2]));
                case "/top" -> gold.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .limit(3)
                        .map(e -> e.getKey() + "=" + e.getValue())
                        .collect(Collectors.joining(", "));
                default -> words[0].startsWith("/")
                        ? "unknown: " + words[0].substring(1)
                        : String.join("_", words).replace("darn", "****");
            };
        } catch (NumberFormatException e) {
            return "not a number";
        }
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        int length = 0;
        for (int i = 0; i < frames; i++) {
            String line = switch (i % 50 == 0 ? 9 : i % 5) {
                case 0, 1 -> " /give Player" + i % 17 + " " + (i % 41 == 0 ? "lots" : i % 90);
                case 2 -> "/tp " + i % 300 + ".5 " + i % 77 + " ";
                case 3 -> "Well darn that troll hit me for " + i % 13;
                case 4 -> "/Dance";
                default -> "/top";
            };
            length += run(line).length();
        }
        System.out.println(length);
    }
}
