package moonbean.internal.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the structure of a pattern: alternatives, groups, quantifiers and anchors. */
final class Parser {
    /** Each letter stands at the index of its bit. LITERAL has no letter. */
    private static final String FLAG_LETTERS = "dixm sucU";

    private final PatternText text;
    private final ClassParser classes;

    /** The greedy, unlimited loops that no other quantifier or look-behind encloses. */
    private final List<Loop> outerLoops = new ArrayList<>();
    private boolean refersBack;

    final Map<String, Integer> groupNames = new HashMap<>();
    int groupCount;
    int registerCount;
    boolean wide;

    Parser(PatternText text) {
        this.text = text;
        classes = new ClassParser(text);
        wide = text.hasWideFrom(0);
    }

    Node parse() {
        if (text.has(Pattern.LITERAL)) {
            List<Node> parts = new ArrayList<>();
            while (text.raw(0) != PatternText.END) {
                parts.add(single(CharSet.of(text.takeRaw(), text.flags)));
            }
            return new Sequence(parts.toArray(new Node[0]));
        }
        Node root = alternatives();
        if (text.peek() == ')') {
            throw text.error("Unmatched closing ')'");
        }
        for (Loop loop : outerLoops) {
            loop.remembers = !refersBack;
        }
        return root;
    }

    private Node alternatives() {
        List<Node> choices = new ArrayList<>();
        do {
            choices.add(sequence());
        } while (text.accept('|'));
        return choices.size() == 1 ? choices.get(0) : new Branch(choices.toArray(new Node[0]));
    }

    private Node sequence() {
        List<Node> parts = new ArrayList<>();
        for (int c = text.peek(); c != PatternText.END && c != '|' && c != ')'; c = text.peek()) {
            parts.add(text.accept('(') ? group() : quantified(atom(), false, outerLoops.size()));
        }
        return new Sequence(parts.toArray(new Node[0]));
    }

    private Node atom() {
        if (text.peek() == '{') {
            return empty();
        }
        int c = text.take();
        boolean multiline = text.has(Pattern.MULTILINE);
        return switch (c) {
            case '[' -> single(classes.bracketed());
            case '.' -> new Single(classes.dot());
            case '^' -> multiline ? Anchor.lineStart(text.flags) : Anchor.inputStart();
            case '$' -> Anchor.lineEnd(text.flags, multiline);
            case '\\' -> escape();
            case '?', '*', '+' -> {
                text.peek();
                throw text.error("Dangling meta character '" + (char) c + "'");
            }
            default -> single(CharSet.of(c, text.flags));
        };
    }

    private static Node empty() {
        return new Sequence(new Node[0]);
    }

    private Node single(CharSet set) {
        wide |= set.wide;
        return new Single(set);
    }

    private Register register() {
        return new Register(registerCount++);
    }

    private Node escape() {
        int c = text.takeRaw();
        return switch (c) {
            case PatternText.END -> throw text.error("Unescaped trailing backslash");
            case 'A' -> Anchor.inputStart();
            case 'G' -> Anchor.previousEnd();
            case 'Z' -> Anchor.lineEnd(text.flags, false);
            case 'z' -> Anchor.inputEnd();
            case 'R' -> new LineBreak();
            case 'X' -> throw text.unsupported("\\X");
            case 'b', 'B' -> {
                if (c == 'b' && text.peek() == '{' && text.raw(1) == 'g') {
                    throw text.unsupported("\\b{g}");
                }
                yield Anchor.wordBoundary(Properties.shorthand('w', text.flags), c == 'b');
            }
            case 'k' -> namedReference();
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> numberedReference(c - '0');
            default -> {
                CharSet set = classes.escapedSet(c);
                yield single(set != null ? set : CharSet.of(classes.escapedCharacter(c), text.flags));
            }
        };
    }

    /** Takes more digits for as long as they name a group that has been opened. */
    private Node numberedReference(int firstDigit) {
        int number = firstDigit;
        while (PatternText.isDigit(text.peek()) && number * 10 + text.peek() - '0' <= groupCount) {
            number = number * 10 + text.take() - '0';
        }
        refersBack = true;
        return new BackReference(number, text.flags);
    }

    private Node namedReference() {
        if (text.take() != '<') {
            throw text.error("\\k is not followed by '<' for named capturing group");
        }
        String name = groupName();
        Integer number = groupNames.get(name);
        if (number == null) {
            throw text.error("named capturing group <" + name + "> does not exist");
        }
        refersBack = true;
        return new BackReference(number, text.flags);
    }

    private String groupName() {
        int c = text.take();
        if (!PatternText.isLetter(c)) {
            throw text.error("capturing group name does not start with a Latin letter");
        }
        StringBuilder name = new StringBuilder();
        for (; PatternText.isLetter(c) || PatternText.isDigit(c); c = text.take()) {
            name.append((char) c);
        }
        if (c != '>') {
            throw text.error("named capturing group is missing trailing '>'");
        }
        return name.toString();
    }

    private Node group() {
        int flags = text.flags;
        int loops = outerLoops.size();
        Node node;
        boolean plain = false;
        if (!text.accept('?')) {
            node = capture();
            plain = true;
        } else {
            int kind = text.takeRaw();
            if (kind == '=' || kind == '!') {
                node = new LookAhead(alternatives(), kind == '=');
            } else if (kind == '>') {
                node = new Atomic(alternatives());
            } else if (kind == '<' && (text.peek() == '=' || text.peek() == '!')) {
                node = lookBehind(text.take() == '=');
                forgetLoops(loops);
            } else if (kind == '<') {
                node = namedCapture();
                plain = true;
            } else if (kind == '$' || kind == '@') {
                throw text.error("Unknown group type");
            } else {
                text.index--;
                if (!inlineFlags()) {
                    return empty();
                }
                node = alternatives();
                plain = true;
            }
        }
        if (text.take() != ')') {
            throw text.error("Unclosed group");
        }
        text.flags = flags;
        return quantified(node, plain, loops);
    }

    private Node capture() {
        int number = ++groupCount;
        return new Capture(number, register(), alternatives());
    }

    private Node namedCapture() {
        String name = groupName();
        if (groupNames.put(name, groupCount + 1) != null) {
            throw text.error("Named capturing group <" + name + "> is already defined");
        }
        return capture();
    }

    private Node lookBehind(boolean wanted) {
        boolean byCodePoint = text.hasWideFrom(text.index);
        Node body = alternatives();
        if (!body.measurable) {
            throw text.error("Look-behind group does not have an obvious maximum length");
        }
        return new LookBehind(body, wanted, register(), byCodePoint);
    }

    /** Reads {@code on-off} and the character after it, and tells whether a group's body follows. */
    private boolean inlineFlags() {
        boolean on = true;
        while (true) {
            int c = text.take();
            int bit = c == ' ' ? -1 : FLAG_LETTERS.indexOf(c);
            if (c == 'c' && on) {
                throw text.unsupported("Canonical equivalence");
            } else if (bit >= 0) {
                int flag = 1 << bit | (c == 'U' ? Pattern.UNICODE_CASE : 0);
                text.flags = on ? text.flags | flag : text.flags & ~flag;
            } else if (c == '-' && on) {
                on = false;
            } else if (c == ')' || c == ':') {
                return c == ':';
            } else {
                throw text.error("Unknown inline modifier");
            }
        }
    }

    private void forgetLoops(int kept) {
        while (outerLoops.size() > kept) {
            outerLoops.removeLast();
        }
    }

    /** Only a plain group, capturing or not, is entered again to find another way once it has matched. */
    private Node quantified(Node node, boolean plainGroup, int loopsBefore) {
        int c = text.peek();
        if (c != '?' && c != '*' && c != '+' && c != '{') {
            return node;
        }
        text.index++;
        int min = c == '+' ? 1 : 0;
        int max = c == '?' ? 1 : Node.UNLIMITED;
        if (c == '{') {
            if (!PatternText.isDigit(text.raw(0))) {
                text.index++;
                throw text.error("Illegal repetition");
            }
            min = count();
            max = !text.accept(',') ? min : text.peek() == '}' ? Node.UNLIMITED : count();
            if (text.take() != '}') {
                throw text.error("Unclosed counted closure");
            }
            if (max < min) {
                throw text.error("Illegal repetition range");
            }
        }
        Greed greed = text.accept('?') ? Greed.LAZY : text.accept('+') ? Greed.POSSESSIVE : Greed.GREEDY;
        forgetLoops(loopsBefore);
        return repeat(node, plainGroup, min, max, greed);
    }

    private int count() {
        double count = 0;
        while (PatternText.isDigit(text.peek())) {
            count = count * 10 + (text.take() - '0');
            if (count > Integer.MAX_VALUE) {
                throw text.error("Illegal repetition range");
            }
        }
        return (int) count;
    }

    private Node repeat(Node node, boolean plainGroup, int min, int max, Greed greed) {
        if (node instanceof Single single) {
            return new SingleLoop(single, min, max, greed);
        }
        if (min == 0 && max == 1 && greed != Greed.POSSESSIVE) {
            Node body = plainGroup ? node : new Atomic(node);
            return greed == Greed.LAZY ? new Branch(empty(), body) : new Branch(body, empty());
        }
        if (!plainGroup || greed == Greed.POSSESSIVE || node.rigid && node.measurable) {
            return node instanceof Capture capture && greed != Greed.POSSESSIVE
                    ? new AtomicLoop(capture.body, capture, min, max, greed)
                    : new AtomicLoop(node, null, min, max, greed);
        }
        Loop loop = new Loop(node, min, max, greed, register(), register());
        if (greed == Greed.GREEDY && max == Node.UNLIMITED) {
            outerLoops.add(loop);
        }
        return loop;
    }
}
