package features;

import core.Feature;
import core.World;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Runs a small script of commands, one in each frame. */
public class SampleConsole implements Feature {
    private static final int LIMIT = 500;
    private static final String[] SCRIPT = {"set mana 12", "add mana 30", "scale mana 3", "add luck x", "show mana", "dance"};

    private final Map<String, Integer> variables = new HashMap<>();
    private final StringBuilder output = new StringBuilder();

    private void change(String[] words, IntBinaryOperator operator) {
        if (words.length != 3) {
            throw new IllegalArgumentException(words[0] + " takes a name and a number");
        }
        int value = operator.applyAsInt(variables.getOrDefault(words[1], 0), Integer.parseInt(words[2]));
        variables.put(words[1], Math.min(value, LIMIT));
    }

    private void execute(String line) {
        String[] words = line.trim().split(" ");
        switch (words[0]) {
            case "set" -> change(words, (old, value) -> value);
            case "add" -> change(words, Integer::sum);
            case "scale" -> change(words, (old, factor) -> old * factor);
            case "show" -> output.append(words[1]).append('=').append(variables.get(words[1]));
            default -> throw new IllegalArgumentException("unknown command " + words[0]);
        }
    }

    @Override
    public void update(World world) {
        try {
            execute(SCRIPT[world.frame() % SCRIPT.length]);
        } catch (NumberFormatException error) {
            output.append('?');
        } catch (IllegalArgumentException error) {
            world.announce(error.getMessage());
        } finally {
            if (output.length() > 40) {
                output.setLength(0);
            }
        }
    }

    @Override
    public String report() {
        return "console " + output;
    }
}
