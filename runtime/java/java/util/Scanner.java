package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import moonbean.internal.Streams;

/** Only the methods that take or give a pattern reach the regular expression engine. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final String WHITE_SPACE = "\\p{javaWhitespace}+";

    private final ScannerInput input;

    /** Both are null for white space. */
    private Pattern delimiter;
    private BooleanSupplier tokenFinder;

    private Locale locale = Locale.getDefault();
    private int radix = 10;
    private boolean closed;

    /** Whether the last look for a token found one. */
    private boolean found;

    /** What {@link #match} reports: the text from {@code matchStart} to the position, or a pattern's own result. */
    private int matchStart = -1;
    private MatchResult matchResult;

    public Scanner(Readable source) {
        input = new ScannerInput(Objects.requireNonNull(source, "source") instanceof CharBuffer buffer
                ? new StringReader(buffer.toString())
                : (Reader) source);
    }

    public Scanner(InputStream source) {
        this(new InputStreamReader(source));
    }

    public Scanner(InputStream source, String charsetName) {
        this(source, charset(charsetName));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(Objects.requireNonNull(source, "source"), charset));
    }

    public Scanner(String source) {
        input = new ScannerInput(source);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
            throw new IllegalArgumentException(e);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            input.close();
        }
    }

    public IOException ioException() {
        return input.failure;
    }

    public Pattern delimiter() {
        return delimiter == null ? Pattern.compile(WHITE_SPACE) : delimiter;
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = pattern;
        tokenFinder = new ScannerPattern(input, pattern)::findToken;
        return this;
    }

    public Scanner useDelimiter(String pattern) {
        return useDelimiter(Pattern.compile(pattern));
    }

    public Locale locale() {
        return locale;
    }

    public Scanner useLocale(Locale locale) {
        this.locale = Objects.requireNonNull(locale);
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int radix) {
        this.radix = checkRadix(radix);
        return this;
    }

    private static int checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    public Scanner reset() {
        delimiter = null;
        tokenFinder = null;
        locale = Locale.getDefault();
        radix = 10;
        return this;
    }

    public MatchResult match() {
        if (matchResult != null) {
            return matchResult;
        }
        if (matchStart < 0) {
            throw new IllegalStateException("No match result available");
        }
        Matcher matcher = Pattern.compile("(?s).*").matcher(input.text).region(matchStart, input.position);
        matcher.matches();
        return matcher.toMatchResult();
    }

    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        matchStart = -1;
        matchResult = null;
        input.compact();
    }

    /** The next token, which stays unread, or null. */
    private String peek() {
        begin();
        found = tokenFinder == null ? input.findWord() : tokenFinder.getAsBoolean();
        return found ? input.text.substring(input.tokenStart, input.tokenEnd) : null;
    }

    /** Moves past the token that was peeked at if it is acceptable, and otherwise only up to it. */
    private void consume(boolean acceptable) {
        input.position = input.tokenStart;
        if (!acceptable) {
            throw found ? new InputMismatchException() : new NoSuchElementException();
        }
        matchStart = input.tokenStart;
        input.position = input.tokenEnd;
    }

    @Override
    public boolean hasNext() {
        return peek() != null;
    }

    @Override
    public String next() {
        String token = peek();
        consume(found);
        return token;
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException();
    }

    public boolean hasNext(String pattern) {
        return hasNext(Pattern.compile(pattern));
    }

    public boolean hasNext(Pattern pattern) {
        ScannerPattern search = new ScannerPattern(input, pattern);
        return peek() != null && remember(search, search.matchesToken());
    }

    public String next(String pattern) {
        return next(Pattern.compile(pattern));
    }

    public String next(Pattern pattern) {
        consume(hasNext(pattern));
        return matchResult.group();
    }

    private boolean remember(ScannerPattern search, boolean matched) {
        matchResult = matched ? search.matcher.toMatchResult() : null;
        return matched;
    }

    public boolean hasNextLine() {
        begin();
        return input.has(input.position);
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        int end = input.lineEnd();
        matchStart = input.position;
        input.position = input.afterLineBreak(end);
        return input.text.substring(matchStart, end);
    }

    public String findInLine(String pattern) {
        return findInLine(Pattern.compile(pattern));
    }

    public String findInLine(Pattern pattern) {
        begin();
        int horizon = input.lineEnd() - input.position;
        return horizon == 0 ? null : findWithinHorizon(pattern, horizon);
    }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        begin();
        ScannerPattern search = new ScannerPattern(input, pattern);
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        if (!remember(search, search.find(horizon))) {
            return null;
        }
        input.position = matchResult.end();
        return matchResult.group();
    }

    public Scanner skip(String pattern) {
        return skip(Pattern.compile(pattern));
    }

    public Scanner skip(Pattern pattern) {
        begin();
        ScannerPattern search = new ScannerPattern(input, pattern);
        if (!remember(search, search.lookingAt(true))) {
            throw new NoSuchElementException();
        }
        input.position = matchResult.end();
        return this;
    }

    public boolean hasNextBoolean() {
        return isBoolean(peek());
    }

    public boolean nextBoolean() {
        String token = peek();
        consume(isBoolean(token));
        return Boolean.parseBoolean(token);
    }

    private static boolean isBoolean(String token) {
        return "true".equalsIgnoreCase(token) || "false".equalsIgnoreCase(token);
    }

    private String integer(int radix) {
        checkRadix(radix);
        String token = peek();
        return found ? new ScannerNumber(token, locale).integer(radix) : null;
    }

    private String decimal() {
        String token = peek();
        return found ? new ScannerNumber(token, locale).decimal() : null;
    }

    private String floating() {
        String token = peek();
        return found ? new ScannerNumber(token, locale).floating() : null;
    }

    private static boolean parses(String digits, Function<String, ?> parser) {
        try {
            return digits != null && parser.apply(digits) != null;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private <T> T take(String digits, Function<String, T> parser) {
        consume(digits != null);
        try {
            return parser.apply(digits);
        } catch (NumberFormatException e) {
            input.position = input.tokenStart;
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextByte() {
        return hasNextByte(radix);
    }

    public boolean hasNextByte(int radix) {
        return parses(integer(radix), digits -> Byte.parseByte(digits, radix));
    }

    public byte nextByte() {
        return nextByte(radix);
    }

    public byte nextByte(int radix) {
        return take(integer(radix), digits -> Byte.parseByte(digits, radix));
    }

    public boolean hasNextShort() {
        return hasNextShort(radix);
    }

    public boolean hasNextShort(int radix) {
        return parses(integer(radix), digits -> Short.parseShort(digits, radix));
    }

    public short nextShort() {
        return nextShort(radix);
    }

    public short nextShort(int radix) {
        return take(integer(radix), digits -> Short.parseShort(digits, radix));
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int radix) {
        return parses(integer(radix), digits -> Integer.parseInt(digits, radix));
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int radix) {
        String number = integer(radix);
        if (number != null && radix == 10 && number.length() < 10) {
            // It cannot overflow, so the cost of a catch is saved.
            consume(true);
            return Integer.parseInt(number);
        }
        return take(number, digits -> Integer.parseInt(digits, radix));
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int radix) {
        return parses(integer(radix), digits -> Long.parseLong(digits, radix));
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int radix) {
        return take(integer(radix), digits -> Long.parseLong(digits, radix));
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int radix) {
        return parses(integer(radix), digits -> new BigInteger(digits, radix));
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int radix) {
        return take(integer(radix), digits -> new BigInteger(digits, radix));
    }

    public boolean hasNextFloat() {
        return parses(floating(), Float::parseFloat);
    }

    public float nextFloat() {
        return take(floating(), Float::parseFloat);
    }

    public boolean hasNextDouble() {
        return parses(floating(), Double::parseDouble);
    }

    public double nextDouble() {
        return take(floating(), Double::parseDouble);
    }

    public boolean hasNextBigDecimal() {
        return parses(decimal(), digits -> new BigDecimal(digits));
    }

    public BigDecimal nextBigDecimal() {
        return take(decimal(), digits -> new BigDecimal(digits));
    }

    public Stream<String> tokens() {
        begin();
        return Streams.untilNull(() -> hasNext() ? next() : null).onClose(this::close);
    }

    public Stream<MatchResult> findAll(String pattern) {
        return findAll(Pattern.compile(pattern));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        Objects.requireNonNull(pattern);
        begin();
        boolean[] stuck = {false};
        return Streams.untilNull(() -> {
            if (stuck[0]) {
                if (!input.has(input.position)) {
                    return null;
                }
                input.position++;
            }
            stuck[0] = "".equals(findWithinHorizon(pattern, 0));
            return matchResult;
        }).onClose(this::close);
    }
}
