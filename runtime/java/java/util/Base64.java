package java.util;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

public final class Base64 {
    private static final String SHARED_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = SHARED_DIGITS + "+/";
    private static final String URL_SAFE = SHARED_DIGITS + "-_";

    private static final Encoder ENCODER = new Encoder(BASIC, 0, null, true);
    private static final Encoder URL_ENCODER = new Encoder(URL_SAFE, 0, null, true);
    private static final Encoder MIME_ENCODER = new Encoder(BASIC, 76, new byte[] {'\r', '\n'}, true);
    private static final Decoder DECODER = new Decoder(BASIC, false);
    private static final Decoder URL_DECODER = new Decoder(URL_SAFE, false);
    private static final Decoder MIME_DECODER = new Decoder(BASIC, true);

    private Base64() {
    }

    public static Encoder getEncoder() {
        return ENCODER;
    }

    public static Encoder getUrlEncoder() {
        return URL_ENCODER;
    }

    public static Encoder getMimeEncoder() {
        return MIME_ENCODER;
    }

    public static Encoder getMimeEncoder(int lineLength, byte[] lineSeparator) {
        for (byte b : lineSeparator) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw new IllegalArgumentException(
                        "Illegal base64 line separator character 0x" + Integer.toString(b, 16));
            }
        }
        return lineLength < 4 ? ENCODER : new Encoder(BASIC, lineLength / 4 * 4, lineSeparator, true);
    }

    public static Decoder getDecoder() {
        return DECODER;
    }

    public static Decoder getUrlDecoder() {
        return URL_DECODER;
    }

    public static Decoder getMimeDecoder() {
        return MIME_DECODER;
    }

    private static int copyInto(byte[] result, byte[] destination, String activity) {
        if (destination.length < result.length) {
            throw new IllegalArgumentException("Output byte array is too small for " + activity + " all input bytes");
        }
        System.arraycopy(result, 0, destination, 0, result.length);
        return result.length;
    }

    public static class Encoder {
        private final String digits;

        /** Zero for no line breaks. */
        private final int lineLength;
        private final byte[] lineSeparator;
        private final boolean pads;

        private Encoder(String digits, int lineLength, byte[] lineSeparator, boolean pads) {
            this.digits = digits;
            this.lineLength = lineLength;
            this.lineSeparator = lineSeparator;
            this.pads = pads;
        }

        public byte[] encode(byte[] source) {
            int length = pads ? (source.length + 2) / 3 * 4 : (source.length * 4 + 2) / 3;
            int breaks = lineLength > 0 && length > 0 ? (length - 1) / lineLength : 0;
            byte[] result = new byte[breaks > 0 ? length + breaks * lineSeparator.length : length];
            int written = 0;
            for (int i = 0; i < source.length; i += 3) {
                if (breaks > 0 && i > 0 && i / 3 * 4 % lineLength == 0) {
                    for (byte b : lineSeparator) {
                        result[written++] = b;
                    }
                }
                int count = Math.min(3, source.length - i);
                int bits = 0;
                for (int j = 0; j < 3; j++) {
                    bits = bits << 8 | (j < count ? source[i + j] & 0xFF : 0);
                }
                for (int j = 0; j < 4 && (pads || j <= count); j++) {
                    result[written++] = (byte) (j <= count ? digits.charAt(bits >> 18 & 0x3F) : '=');
                    bits <<= 6;
                }
            }
            return result;
        }

        public int encode(byte[] source, byte[] destination) {
            return copyInto(encode(source), destination, "encoding");
        }

        public String encodeToString(byte[] source) {
            return new String(encode(source), StandardCharsets.ISO_8859_1);
        }

        public Encoder withoutPadding() {
            return pads ? new Encoder(digits, lineLength, lineSeparator, false) : this;
        }

        public OutputStream wrap(OutputStream out) {
            return new EncodingStream(this, Objects.requireNonNull(out));
        }
    }

    private static final class EncodingStream extends OutputStream {
        private final Encoder encoder;
        private final OutputStream out;
        private final byte[] group = new byte[3];
        private int count;
        private int column;
        private boolean closed;

        EncodingStream(Encoder encoder, OutputStream out) {
            this.encoder = encoder;
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            if (closed) {
                throw new IOException("Stream is closed");
            }
            group[count++] = (byte) b;
            if (count == group.length) {
                writeGroup();
            }
        }

        private void writeGroup() throws IOException {
            if (column > 0 && column == encoder.lineLength) {
                out.write(encoder.lineSeparator);
                column = 0;
            }
            out.write(encoder.encode(Arrays.copyOf(group, count)));
            column += 4;
            count = 0;
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                if (count > 0) {
                    writeGroup();
                }
                out.close();
            }
        }
    }

    public static class Decoder {
        private final String digits;

        /** Whether bytes outside the alphabet are skipped, as MIME asks. */
        private final boolean lenient;

        private Decoder(String digits, boolean lenient) {
            this.digits = digits;
            this.lenient = lenient;
        }

        public byte[] decode(byte[] source) {
            if (source.length == 1 && !lenient) {
                throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] result = new byte[source.length];
            int written = 0;
            int bits = 0;
            int spareBits = 0;
            int index = 0;
            for (; index < source.length && source[index] != '='; index++) {
                int digit = digits.indexOf(source[index]);
                if (digit >= 0) {
                    bits = bits << 6 | digit;
                    spareBits += 6;
                } else if (!lenient) {
                    throw new IllegalArgumentException(
                            "Illegal base64 character " + Integer.toString(source[index], 16));
                }
                if (spareBits >= 8) {
                    spareBits -= 8;
                    result[written++] = (byte) (bits >> spareBits);
                }
            }
            checkEnding(source, index, spareBits);
            return Arrays.copyOf(result, written);
        }

        /** Each two spare bits call for one padding character, unless the padding is left out altogether. */
        private void checkEnding(byte[] source, int end, int spareBits) {
            if (spareBits == 6) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
            if (end == source.length) {
                return;
            }
            int after = end + spareBits / 2;
            if (spareBits == 0 || after > source.length || source[after - 1] != '=') {
                throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            }
            for (int i = after; i < source.length; i++) {
                if (!lenient || digits.indexOf(source[i]) >= 0) {
                    throw new IllegalArgumentException(
                            "Input byte array has incorrect ending byte at " + (lenient ? i + 1 : i));
                }
            }
        }

        public byte[] decode(String source) {
            return decode(source.getBytes(StandardCharsets.ISO_8859_1));
        }

        public int decode(byte[] source, byte[] destination) {
            return copyInto(decode(source), destination, "decoding");
        }

        public InputStream wrap(InputStream in) {
            return new DecodingStream(this, Objects.requireNonNull(in));
        }
    }

    /** Decodes the whole source at the first read. */
    private static final class DecodingStream extends InputStream {
        private final Decoder decoder;
        private final InputStream in;
        private InputStream decoded;
        private boolean closed;

        DecodingStream(Decoder decoder, InputStream in) {
            this.decoder = decoder;
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            if (closed) {
                throw new IOException("Stream is closed");
            }
            if (decoded == null) {
                try {
                    decoded = new ByteArrayInputStream(decoder.decode(in.readAllBytes()));
                } catch (IllegalArgumentException e) {
                    throw new IOException(e.getMessage());
                }
            }
            return decoded.read();
        }

        @Override
        public void close() throws IOException {
            closed = true;
            in.close();
        }
    }
}
