import java.io.*;
import java.nio.*;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.MessageFormat;
import java.util.*;
import java.util.concurrent.*;
import java.util.zip.*;

/** Seeded operations on buffers, hashes, messages, weak maps and futures. The argument is the number of rounds. */
@SuppressWarnings("identity")
public class RandomData {
    static Random random;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 24;
        WeakHashMap<Integer, Integer> weak = new WeakHashMap<>(2);
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L + 1);
            random.nextInt();
            System.out.println("== data " + round);
            ByteBuffer buffer = below(4) == 0 ? ByteBuffer.allocateDirect(20) : ByteBuffer.wrap(bytes(below(30)));
            for (int step = 0; step < 6; step++) {
                buffers(step == 5 ? buffer.asReadOnlyBuffer() : buffer, below(24) - 2, below(10) - 1);
            }
            hashes(bytes(below(oneOf(4, 140, 300))));
            messages();
            weakMaps(weak, below(200) - 100);
            futures();
        }
    }

    static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    static void buffers(ByteBuffer b, int i, int n) {
        int kind = below(20);
        show("buffer#" + kind + " " + b + " " + b.hashCode() + " " + i + " " + n, () -> switch (kind) {
            case 0 -> b.position(i).mark().get() + " " + b.reset();
            case 1 -> b.limit(i) + " " + b.reset();
            case 2 -> oneOf(b.duplicate().flip(), b.duplicate().rewind()) + " " + b.compact();
            case 3 -> b.getShort() + " " + (int) b.getChar(i) + " " + b.getInt();
            case 4 -> b.getLong(i) + " " + b.getDouble() + " " + b.getFloat();
            case 5 -> b.putLong(random.nextLong()).putShort(i, (short) -n);
            case 6 -> b.putFloat(i, n / 3f).putDouble(i / 7.0).putChar('é');
            case 7, 8 -> b.order(ByteOrder.LITTLE_ENDIAN).putInt(random.nextInt()).slice().order();
            case 9 -> b.put(bytes(6), n / 2, 3).put(i, bytes(2));
            case 10 -> b.put(b.slice(i / 4, n));
            case 11 -> b.slice(i, n).arrayOffset() + " " + Arrays.toString(b.array());
            case 12 -> b.compareTo(b.slice(0, i)) + " " + b.mismatch(b.slice(0, i)) + " " + b.equals(b.duplicate());
            case 13 -> b.asIntBuffer().put(new int[] {i, -n}).flip().slice(1, 1).get();
            case 14 -> b.asFloatBuffer().put(n, 1.5f).hashCode() + " " + b.asLongBuffer().get(0);
            case 15 -> b.asShortBuffer().position(n).compact().get(0) + " " + b.asDoubleBuffer().capacity();
            case 16 -> CharBuffer.allocate(8).append("a€bc").put(n, 'z').flip().subSequence(1, n);
            case 17 -> StandardCharsets.UTF_8.decode(StandardCharsets.UTF_8.encode("né" + i)).length();
            case 18 -> DoubleBuffer.wrap(new double[] {0.0, i}).compareTo(DoubleBuffer.wrap(new double[] {-0.0, n}));
            default -> b.get(new byte[n + 1]) + " " + IntBuffer.wrap(new int[9], i, n) + LongBuffer.allocate(n);
        });
    }

    static void hashes(byte[] bytes) {
        String algorithm = oneOf("MD5", "SHA-1", "SHA-224", "sha-256", "SHA-384", "SHA-512", "ROT13");
        int cut = below(bytes.length + 1);
        show("hash " + algorithm + " " + bytes.length, () -> {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            digest.update(bytes, 0, cut);
            MessageDigest copy = (MessageDigest) digest.clone();
            digest.update(ByteBuffer.wrap(bytes).position(cut));
            byte[] whole = digest.digest();
            Checksum sum = oneOf(new CRC32(), new Adler32());
            sum.update(bytes);
            sum.update(-cut);
            return HexFormat.of().formatHex(whole) + " " + MessageDigest.isEqual(whole, digest.digest(bytes)) + " "
                    + copy.digest()[0] + " " + sum.getValue();
        });
    }

    static void messages() {
        StringBuilder pattern = new StringBuilder();
        for (int count = below(4); count >= 0; count--) {
            pattern.append(oneOf("{0}", "{1}", "{2} ", "{5}", "it''s ", "'{0}'", "'", "}", "{x}", "{0", " and ",
                    "{1,number,#.0}", "{1, number, integer}", "{1,number,percent}", "{0,colour}",
                    "{1,choice,0#none|1#one|1<{1,number} of {0}}"));
        }
        Object[] values = {oneOf("Ann", null, 'c'), oneOf(0, 1, 1234.5, -7L), List.of(1000)};
        show("message " + pattern, () -> MessageFormat.format(pattern.toString(), values));
        show("parse", () -> Arrays.toString(new MessageFormat("{0} has {1,number}!")
                .parse(oneOf("Ann", "", "{0}") + oneOf(" has ", " had ") + oneOf("1,200!", "2.5!", "x!", "3"))));
        show("store", () -> {
            Properties properties = new Properties();
            for (int count = below(4); count > 0; count--) {
                properties.setProperty(oneOf("b", "a key", "é=", "#", ""), oneOf(" x y", "€\n", "c:\\d", "\u0001!"));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            StringWriter text = new StringWriter();
            properties.store(bytes, oneOf(null, "é€", "two\r\nlines\n!more\n"));
            properties.store(text, "");
            properties.list(new PrintWriter(text));
            return (bytes.toString(StandardCharsets.ISO_8859_1) + text).replaceAll("#.*:\\d\\d .*", "#date");
        });
    }

    /** The JVM keeps these small boxes alive, so nothing is collected. */
    static void weakMaps(WeakHashMap<Integer, Integer> map, int key) {
        int kind = below(8);
        show("weak#" + kind + " " + key, () -> switch (kind) {
            case 0 -> map.remove(key) + " " + map.containsKey(null) + " " + map.size();
            case 1 -> map.keySet().removeIf(one -> one % 5 == key % 5) + " " + map;
            case 2 -> new WeakHashMap<>(map).equals(map) + " " + map.hashCode() + " " + map.values();
            default -> map.merge(key, 1, Integer::sum) + " " + map.get(key + 1);
        });
    }

    /** Builds a few stages on two futures, and completes those at some point. */
    static void futures() {
        List<String> log = new ArrayList<>();
        Deque<Runnable> tasks = new ArrayDeque<>();
        List<CompletableFuture<Integer>> all = new ArrayList<>();
        all.add(new CompletableFuture<>());
        all.add(new CompletableFuture<>());
        for (int step = 0; step < 9; step++) {
            CompletableFuture<Integer> a = all.get(below(all.size()));
            CompletableFuture<Integer> b = all.get(below(all.size()));
            int id = step;
            switch (step > 6 ? below(4) : below(14)) {
                case 0, 1 -> all.get(step % 2).complete(step);
                case 2 -> all.get(step % 2).completeExceptionally(new IllegalStateException("s" + step));
                case 3 -> a.cancel(false);
                case 4, 5 -> all.add(a.thenApply(value -> 12 / (value % 4)));
                case 6 -> all.add(a.thenCombine(b, Integer::sum));
                case 7 -> all.add(a.thenCompose(value -> b));
                case 8 -> all.add(a.exceptionally(problem -> problem.toString().length()));
                case 9 -> all.add(a.handleAsync((value, problem) -> problem == null ? value + 1 : -1, tasks::add));
                case 10 -> all.add(a.whenComplete((value, problem) -> log.add(id + ":" + value + ":" + problem)));
                case 11 -> all.add(a.applyToEither(new CompletableFuture<>(), value -> -value));
                case 12 -> all.add(CompletableFuture.allOf(a, b).thenApply(nothing -> id));
                default -> all.add(CompletableFuture.supplyAsync(() -> id, tasks::add));
            }
        }
        while (!tasks.isEmpty()) {
            tasks.poll().run();
        }
        Collections.sort(log);
        System.out.println(log);
        for (CompletableFuture<Integer> future : all) {
            show("future " + future.state(), () -> below(2) == 0 ? future.getNow(-2) : future.get(0, TimeUnit.DAYS));
        }
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
