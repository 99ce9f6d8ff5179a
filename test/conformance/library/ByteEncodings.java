// Pins Base64 and HexFormat, with their complaints about bad input.
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Function;

public class ByteEncodings {
    static void decode(Function<String, byte[]> decoder, String... texts) {
        for (String text : texts) {
            try {
                System.out.println(text + " -> " + Arrays.toString(decoder.apply(text)));
            } catch (IllegalArgumentException e) {
                System.out.println(text + " -> " + e);
            }
        }
    }

    static void streams() throws IOException {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (OutputStream out = Base64.getMimeEncoder(8, new byte[] {'|'}).wrap(encoded)) {
            out.write("a saved game, ".getBytes());
            System.out.println(encoded);
            out.write("level".getBytes());
        }
        InputStream in = Base64.getMimeDecoder().wrap(new ByteArrayInputStream(encoded.toByteArray()));
        System.out.println(encoded + " " + new String(in.readAllBytes()));
    }

    public static void main(String[] args) throws IOException {
        streams();
        Random random = new Random(3);
        HexFormat listing = HexFormat.ofDelimiter(", ").withPrefix("#").withUpperCase();
        for (int length = 0; length < 12; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            String basic = Base64.getEncoder().encodeToString(bytes);
            String url = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
            String mime = Base64.getMimeEncoder(9, new byte[] {'|'}).encodeToString(bytes);
            System.out.println(basic + " " + url + " " + mime + " " + listing.formatHex(bytes));
            System.out.println(Arrays.equals(bytes, Base64.getDecoder().decode(basic))
                    && Arrays.equals(bytes, Base64.getUrlDecoder().decode(url))
                    && Arrays.equals(bytes, Base64.getMimeDecoder().decode(mime))
                    && Arrays.equals(bytes, listing.parseHex(listing.formatHex(bytes))));
        }
        decode(text -> Base64.getDecoder().decode(text), "a", "ab", "ab=", "ab==c", "abcd=", "abcde", "ab_d", "abé");
        decode(text -> HexFormat.of().parseHex(text), "00fF", "abc", "ag");
        decode(text -> listing.parseHex(text), "#a", "#aa; #bb");
        HexFormat plain = HexFormat.of();
        System.out.println(plain.toHexDigits(-2) + " " + plain.toHexDigits(1L << 40, 12) + " " + plain.toHexDigits('é'));
        System.out.println(HexFormat.fromHexDigits("ffffffff") + " " + HexFormat.fromHexDigitsToLong("8000000000000001"));
        System.out.println(listing + " " + listing.equals(listing.withLowerCase()));
    }
}
