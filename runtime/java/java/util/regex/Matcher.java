package java.util.regex;

import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import moonbean.internal.Streams;
import moonbean.internal.regex.Run;
import moonbean.internal.text.CodePoints;

public final class Matcher implements MatchResult {
    private Pattern pattern;
    private CharSequence input;
    private Run run;

    /** The start of the last match, or -1 after a failure. */
    private int first;
    private int appended;
    private int changes;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        run = new Run(pattern.program);
        reset(input);
    }

    public Pattern pattern() {
        return pattern;
    }

    public MatchResult toMatchResult() {
        return new Snapshot(pattern, CodePoints.requireContent(input), run.groups.clone(), first, run.last);
    }

    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        pattern = newPattern;
        run = run.continueWith(newPattern.program);
        changes++;
        return this;
    }

    public Matcher reset() {
        first = -1;
        run.last = 0;
        appended = 0;
        run.clearGroups();
        run.previousEnd = -1;
        run.from = 0;
        run.to = input.length();
        changes++;
        return this;
    }

    public Matcher reset(CharSequence input) {
        this.input = input;
        return reset();
    }

    private int slot(int group) {
        return Snapshot.slot(first, run.groups, group);
    }

    private int number(String name) {
        Objects.requireNonNull(name, "Group name");
        slot(0);
        return Snapshot.groupNumber(pattern.program.groupNames, name);
    }

    @Override
    public int start() {
        slot(0);
        return first;
    }

    @Override
    public int start(int group) {
        return run.groups[slot(group)];
    }

    @Override
    public int start(String name) {
        return start(number(name));
    }

    @Override
    public int end() {
        slot(0);
        return run.last;
    }

    @Override
    public int end(int group) {
        return run.groups[slot(group) + 1];
    }

    @Override
    public int end(String name) {
        return end(number(name));
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        int start = start(group);
        return start < 0 ? null : slice(start, end(group));
    }

    @Override
    public String group(String name) {
        return group(number(name));
    }

    @Override
    public int groupCount() {
        return pattern.program.groupCount;
    }

    private String slice(int start, int end) {
        return CodePoints.requireContent(input).substring(start, end);
    }

    public boolean matches() {
        return record(run.match(CodePoints.requireContent(input), true));
    }

    public boolean lookingAt() {
        return record(run.match(CodePoints.requireContent(input), false));
    }

    public boolean find() {
        int start = Math.max(run.last == first ? first + 1 : run.last, run.from);
        if (start > run.to) {
            run.clearGroups();
            return false;
        }
        return record(run.search(CodePoints.requireContent(input), start));
    }

    public boolean find(int start) {
        if (start < 0 || start > input.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        reset();
        return record(run.search(CodePoints.requireContent(input), start));
    }

    private boolean record(boolean found) {
        first = run.groups[0];
        run.previousEnd = run.last;
        changes++;
        return found;
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    /** The text since the last replacement, followed by this one. */
    private String replace(String replacement) {
        slot(0);
        String expanded = Replacement.expand(this, replacement);
        String result = slice(appended, first) + expanded;
        appended = run.last;
        changes++;
        return result;
    }

    private String tail() {
        return slice(appended, input.length());
    }

    public Matcher appendReplacement(StringBuffer buffer, String replacement) {
        buffer.append(replace(replacement));
        return this;
    }

    public Matcher appendReplacement(StringBuilder builder, String replacement) {
        builder.append(replace(replacement));
        return this;
    }

    public StringBuffer appendTail(StringBuffer buffer) {
        return buffer.append(tail());
    }

    public StringBuilder appendTail(StringBuilder builder) {
        return builder.append(tail());
    }

    public String replaceAll(String replacement) {
        return replaceAll(match -> replacement);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        Objects.requireNonNull(replacer);
        reset();
        StringBuilder result = new StringBuilder();
        while (find()) {
            result.append(replace(ask(replacer)));
        }
        return result.append(tail()).toString();
    }

    public String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        return replaceFirst(match -> replacement);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        Objects.requireNonNull(replacer);
        return reset().find() ? replace(ask(replacer)) + tail() : CodePoints.requireContent(input);
    }

    private String ask(Function<MatchResult, String> replacer) {
        int expected = changes;
        String replacement = replacer.apply(this);
        checkUnchanged(expected);
        return replacement;
    }

    private void checkUnchanged(int expected) {
        if (changes != expected) {
            throw new ConcurrentModificationException();
        }
    }

    public Stream<MatchResult> results() {
        int[] expected = {-1};
        return Streams.untilNull(() -> {
            if (expected[0] >= 0) {
                checkUnchanged(expected[0]);
            }
            boolean found = find();
            expected[0] = changes;
            return found ? toMatchResult() : null;
        });
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > input.length()) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < 0 || end > input.length()) {
            throw new IndexOutOfBoundsException("end");
        }
        if (start > end) {
            throw new IndexOutOfBoundsException("start > end");
        }
        reset();
        run.from = start;
        run.to = end;
        return this;
    }

    public int regionStart() {
        return run.from;
    }

    public int regionEnd() {
        return run.to;
    }

    public boolean hasTransparentBounds() {
        return run.transparent;
    }

    public Matcher useTransparentBounds(boolean transparent) {
        run.transparent = transparent;
        return this;
    }

    public boolean hasAnchoringBounds() {
        return run.anchoring;
    }

    public Matcher useAnchoringBounds(boolean anchoring) {
        run.anchoring = anchoring;
        return this;
    }

    @Override
    public String toString() {
        String match = first >= 0 && group() != null ? group() : "";
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + run.from + "," + run.to
                + " lastmatch=" + match + "]";
    }

    public boolean hitEnd() {
        return run.hitEnd;
    }

    public boolean requireEnd() {
        return run.requireEnd;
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
