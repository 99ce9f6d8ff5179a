import java.util.ArrayList;
import java.util.List;

/** Writes a combat log, parses it back, and wraps it for a dialogue box. */
public class Text {
    static final String[] NAMES = {"goblin", "knight", "dragon", "rat", "necromancer"};
    static final int WIDTH = 40;

    static String write(int page) {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < 100; i++) {
            log.append(NAMES[i % 5]).append(" hits ").append(NAMES[(i + page) % 5]).append(" for #").append(i * page % 997).append(' ');
        }
        return log.toString();
    }

    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(' '); end >= 0; end = text.indexOf(' ', start)) {
            words.add(text.substring(start, end));
            start = end + 1;
        }
        return words;
    }

    static String wrap(List<String> words) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words) {
            if (line.isEmpty()) {
                line = word.toUpperCase();
            } else if (line.length() + word.length() < WIDTH) {
                line = line + " " + word;
            } else {
                lines.add(line);
                line = word.toUpperCase();
            }
        }
        lines.add(line);
        return String.join("\n", lines);
    }

    static int pixels(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            width += letter == ' ' || letter == 'i' ? 3 : letter >= 'A' && letter <= 'Z' ? 8 : 6;
        }
        return width;
    }

    static int run(int pages) {
        int total = 0;
        for (int page = 0; page < pages; page++) {
            List<String> words = words(write(page));
            for (String word : words) {
                if (word.startsWith("#")) {
                    total += Integer.parseInt(word.substring(1));
                }
            }
            total += pixels(wrap(words));
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
