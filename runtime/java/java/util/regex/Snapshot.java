package java.util.regex;

import java.util.Map;
import java.util.Objects;

/** A match that later work of its matcher does not change. */
final class Snapshot implements MatchResult {
    private final Pattern pattern;
    private final String text;
    private final int[] groups;
    private final int first;
    private final int last;

    Snapshot(Pattern pattern, String text, int[] groups, int first, int last) {
        this.pattern = pattern;
        this.text = text;
        this.groups = groups;
        this.first = first;
        this.last = last;
    }

    static int groupNumber(Map<String, Integer> names, String name) {
        Integer number = names.get(Objects.requireNonNull(name, "Group name"));
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }

    /** Checks that there is a match with such a group, and returns the index of the group's start. */
    static int slot(int first, int[] groups, int group) {
        if (first < 0) {
            throw new IllegalStateException("No match found");
        }
        if (group < 0 || group >= groups.length / 2) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return 2 * group;
    }

    @Override
    public int start() {
        slot(first, groups, 0);
        return first;
    }

    @Override
    public int start(int group) {
        return groups[slot(first, groups, group)];
    }

    @Override
    public int end() {
        slot(first, groups, 0);
        return last;
    }

    @Override
    public int end(int group) {
        return groups[slot(first, groups, group) + 1];
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        return start(group) < 0 ? null : text.substring(start(group), end(group));
    }

    @Override
    public int groupCount() {
        return groups.length / 2 - 1;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    @Override
    public boolean hasMatch() {
        return first >= 0;
    }
}
