package moonbean.internal.regex;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The sets that have names: {@code \d} and its kin, and whatever {@code \p} accepts. */
final class Properties {
    /** The general categories, each at twice the value that {@code Character.getType} gives it. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private Properties() {
    }

    static boolean isVerticalSpace(int c) {
        return c >= '\n' && c <= '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Null for a letter that names no set. */
    static CharSet shorthand(int letter, int flags) {
        boolean unicode = PatternText.has(flags, Pattern.UNICODE_CHARACTER_CLASS);
        return switch (letter) {
            case 'd' -> unicode ? unicode(Character::isDigit) : CharSet.ranges("09");
            case 's' -> unicode ? unicode(Properties::isWhiteSpace) : CharSet.ranges("\t\r  ");
            case 'w' -> unicode ? unicode(Properties::isWord) : CharSet.ranges("azAZ09__");
            case 'h' -> new CharSet(false, c -> c == 0x180E || isBlank(c));
            case 'v' -> new CharSet(false, Properties::isVerticalSpace);
            case 'D', 'S', 'W', 'H', 'V' -> shorthand(letter + 32, flags).negate();
            default -> null;
        };
    }

    static CharSet named(String name, PatternText text) {
        boolean anyCase = text.has(Pattern.CASE_INSENSITIVE);
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String key = name.substring(0, equals);
            String value = name.substring(equals + 1);
            CharSet set = switch (upper(key)) {
                case "SC", "SCRIPT" -> Scripts.script(upper(value));
                case "BLK", "BLOCK" -> Scripts.block(upper(value));
                case "GC", "GENERAL_CATEGORY" -> exact(value, anyCase);
                default -> null;
            };
            if (set == null) {
                throw text.error("Unknown Unicode property {name=<" + key + ">, value=<" + value + ">}");
            }
            return set;
        }
        CharSet set;
        if (name.startsWith("In")) {
            set = Scripts.block(upper(name.substring(2)));
        } else if (name.startsWith("Is")) {
            set = prefixed(name.substring(2), anyCase);
        } else {
            set = text.has(Pattern.UNICODE_CHARACTER_CLASS) ? unicode(posix(upper(name), anyCase)) : null;
            set = set != null ? set : exact(name, anyCase);
        }
        if (set == null) {
            throw text.error("Unknown character property name {" + name + "}");
        }
        return set;
    }

    private static String upper(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] -= PatternText.isLetter(letters[i]) && letters[i] >= 'a' ? 32 : 0;
        }
        return new String(letters);
    }

    private static CharSet unicode(IntPredicate rule) {
        return rule == null ? null : new CharSet(true, rule);
    }

    private static CharSet prefixed(String name, boolean anyCase) {
        CharSet set = unicode(binary(upper(name), anyCase));
        set = set != null ? set : exact(name, anyCase);
        return set != null ? set : Scripts.script(upper(name));
    }

    /** The names whose letter case matters. */
    private static CharSet exact(String name, boolean anyCase) {
        return switch (name) {
            case "ASCII" -> CharSet.range(0, 0x7F, 0);
            case "L1" -> CharSet.range(0, 0xFF, 0);
            case "Alnum" -> CharSet.ranges("azAZ09");
            case "Alpha" -> CharSet.ranges("azAZ");
            case "Blank" -> CharSet.ranges("  \t\t");
            case "Cntrl" -> new CharSet(false, c -> c < ' ' || c == 0x7F);
            case "Digit" -> shorthand('d', 0);
            case "Graph" -> CharSet.ranges("!~");
            case "Lower" -> CharSet.ranges(anyCase ? "azAZ" : "az");
            case "Print" -> CharSet.ranges(" ~");
            case "Punct" -> CharSet.ranges("!/:@[`{~");
            case "Space" -> shorthand('s', 0);
            case "Upper" -> CharSet.ranges(anyCase ? "azAZ" : "AZ");
            case "XDigit" -> CharSet.ranges("09afAF");
            default -> unicode(name.startsWith("java") ? method(name.substring(4), anyCase) : category(name, anyCase));
        };
    }

    private static IntPredicate category(String name, boolean anyCase) {
        if (name.equals("LC") || anyCase && (name.equals("Lu") || name.equals("Ll") || name.equals("Lt"))) {
            return c -> is(c, "Lu") || is(c, "Ll") || is(c, "Lt");
        }
        if (name.equals("LD")) {
            return Character::isLetterOrDigit;
        }
        if (name.equals("all")) {
            return c -> true;
        }
        boolean known = !name.isEmpty() && name.length() <= 2 && name.charAt(0) != '-'
                && CATEGORIES.indexOf(name) % 2 == 0;
        return known ? c -> is(c, name) : null;
    }

    private static boolean is(int c, String category) {
        return CATEGORIES.startsWith(category, 2 * Character.getType(c));
    }

    private static IntPredicate method(String name, boolean anyCase) {
        return switch (name) {
            case "LowerCase", "UpperCase", "TitleCase", "Alphabetic", "Ideographic", "Digit", "Letter" ->
                    binary(upper(name), anyCase);
            case "Defined" -> Character::isDefined;
            case "LetterOrDigit" -> Character::isLetterOrDigit;
            case "JavaIdentifierStart" -> Character::isJavaIdentifierStart;
            case "JavaIdentifierPart" -> Character::isJavaIdentifierPart;
            case "UnicodeIdentifierStart" -> Character::isUnicodeIdentifierStart;
            case "UnicodeIdentifierPart" -> Character::isUnicodeIdentifierPart;
            case "IdentifierIgnorable" -> Character::isIdentifierIgnorable;
            case "SpaceChar" -> Character::isSpaceChar;
            case "Whitespace" -> Character::isWhitespace;
            case "ISOControl" -> Character::isISOControl;
            default -> null;
        };
    }

    private static IntPredicate binary(String name, boolean anyCase) {
        return switch (name) {
            case "ALPHABETIC" -> Character::isAlphabetic;
            case "ASSIGNED" -> Character::isDefined;
            case "CONTROL" -> Character::isISOControl;
            case "HEXDIGIT", "HEX_DIGIT" -> Properties::isHexDigit;
            case "IDEOGRAPHIC" -> Character::isIdeographic;
            case "JOINCONTROL", "JOIN_CONTROL" -> Properties::isJoinControl;
            case "LETTER" -> Character::isLetter;
            case "LOWERCASE" -> anyCase ? Properties::isCased : Character::isLowerCase;
            case "UPPERCASE" -> anyCase ? Properties::isCased : Character::isUpperCase;
            case "TITLECASE" -> anyCase ? Properties::isCased : Character::isTitleCase;
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" ->
                    c -> c % 0x10000 >= 0xFFFE || c >= 0xFDD0 && c <= 0xFDEF;
            case "PUNCTUATION" -> c -> is(c, "P");
            case "WHITESPACE", "WHITE_SPACE" -> Properties::isWhiteSpace;
            case "WORD" -> Properties::isWord;
            default -> posix(name, anyCase);
        };
    }

    /** The POSIX classes as Unicode Technical Standard 18, annex C, widens them. */
    private static IntPredicate posix(String name, boolean anyCase) {
        return switch (name) {
            case "ALPHA" -> Character::isAlphabetic;
            case "LOWER", "UPPER" -> binary(name + "CASE", anyCase);
            case "SPACE" -> Properties::isWhiteSpace;
            case "PUNCT" -> c -> is(c, "P");
            case "XDIGIT" -> Properties::isHexDigit;
            case "ALNUM" -> c -> Character.isAlphabetic(c) || Character.isDigit(c);
            case "CNTRL" -> Character::isISOControl;
            case "DIGIT" -> Character::isDigit;
            case "BLANK" -> Properties::isBlank;
            case "GRAPH" -> Properties::isGraphic;
            case "PRINT" -> c -> isGraphic(c) || is(c, "Zs");
            default -> null;
        };
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static boolean isBlank(int c) {
        return c == '\t' || is(c, "Zs");
    }

    private static boolean isWhiteSpace(int c) {
        return isBlank(c) || isVerticalSpace(c);
    }

    private static boolean isGraphic(int c) {
        return !(is(c, "Z") || is(c, "Cc") || is(c, "Cs") || is(c, "Cn"));
    }

    private static boolean isHexDigit(int c) {
        return Character.isDigit(c) || Character.digit(c, 16) >= 0;
    }

    private static boolean isJoinControl(int c) {
        return c == 0x200C || c == 0x200D;
    }

    private static boolean isWord(int c) {
        return Character.isAlphabetic(c) || is(c, "M") || is(c, "Nd") || is(c, "Pc") || isJoinControl(c);
    }
}
