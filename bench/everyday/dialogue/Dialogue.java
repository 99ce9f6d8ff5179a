import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses a dialogue file, fills in its templates and wraps them for a text box. A frame does that for one file. */
public class Dialogue {
    static final String SCRIPT = """
            # The inn at the crossroads, visit VISIT
            [greeting]
            speaker = Innkeeper
            delay = 0.25
            tags = inn, friendly,  first
            > Welcome back, {player}! That makes VISIT nights under my roof.
            > A bed is {price} gold, and you seem to carry {gold}.
            * Ask about the road -> road : 0
            * Take a room -> room : 12

            [road]
            speaker = Old Ranger
            delay = 1.5
            tags = quest,danger
            > They say that {monster} was seen by the bridge, not VISIT miles from here.
            > Keep your sword dry and your purse hidden, {player}.
            * Offer to hunt it -> greeting : -40
            * Change the subject -> room : 0

            # Nobody says anything after this.
            [room]
            speaker = Narrator
            delay = 2
            tags = rest
            > {player} climbs the stairs, {price} gold poorer, and dreams of {monster} and {unknown}.
            """;

    record Choice(String label, String target, int cost) {}

    static class Scene {
        final String id;
        final List<String> tags = new ArrayList<>();
        final List<String> lines = new ArrayList<>();
        final List<Choice> choices = new ArrayList<>();
        String speaker = "";
        double delay;

        Scene(String id) {
            this.id = id;
        }
    }

    static List<Scene> parse(String text) {
        List<Scene> scenes = new ArrayList<>();
        Scene scene = null;
        for (String raw : text.split("\n")) {
            String line = raw.trim();
            if (line.isEmpty() || line.startsWith("#")) continue;
            if (line.startsWith("[") && line.endsWith("]")) {
                scene = new Scene(line.substring(1, line.length() - 1));
                scenes.add(scene);
            } else if (line.charAt(0) == '>') {
                scene.lines.add(line.substring(1).trim());
            } else if (line.charAt(0) == '*') {
                int arrow = line.indexOf("->"), colon = line.lastIndexOf(':');
                scene.choices.add(new Choice(
                        line.substring(1, arrow).trim(),
                        line.substring(arrow + 2, colon).trim(),
                        Integer.parseInt(line.substring(colon + 1).trim())));
            } else {
                String[] pair = line.split("=", 2);
                String value = pair[1].trim();
                switch (pair[0].trim()) {
                    case "speaker" -> scene.speaker = value;
                    case "delay" -> scene.delay = Double.parseDouble(value);
                    case "tags" -> {
                        for (String tag : value.split(",\\s*")) scene.tags.add(tag);
                    }
                    default -> throw new IllegalArgumentException("Unknown key in: " + line);
                }
            }
        }
        return scenes;
    }

    static String fill(String template, Map<String, String> values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', from)) {
            int close = template.indexOf('}', open);
            text.append(template, from, open).append(values.getOrDefault(template.substring(open + 1, close), "?"));
            from = close + 1;
        }
        return text.append(template.substring(from)).toString();
    }

    static String render(Scene scene, Map<String, String> values) {
        StringBuilder box = new StringBuilder();
        box.append(scene.speaker.toUpperCase()).append(" (").append(String.join("/", scene.tags)).append(")\n");
        for (String line : scene.lines) {
            int column = 0;
            for (String word : fill(line, values).split("\\s+")) {
                if (column + word.length() > 32) {
                    box.append('\n');
                    column = 0;
                }
                box.append(word).append(' ');
                column += word.length() + 1;
            }
            box.append('\n');
        }
        for (int i = 0; i < scene.choices.size(); i++) {
            Choice choice = scene.choices.get(i);
            box.append(String.format("%d. %-20s %3d\n", i + 1, choice.label(), choice.cost()));
        }
        return box.toString();
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        Map<String, String> values = new HashMap<>();
        values.put("player", "Robin");
        values.put("monster", "a two-headed troll");
        int length = 0;
        double seconds = 0;
        for (int frame = 0; frame < frames; frame++) {
            values.put("gold", String.valueOf(frame * 7));
            values.put("price", Integer.toString(5 + frame % 20));
            for (Scene scene : parse(SCRIPT.replace("VISIT", "" + frame))) {
                length += scene.id.length() + render(scene, values).length();
                seconds += scene.delay;
            }
        }
        System.out.println(length + " " + (int) seconds);
    }
}
