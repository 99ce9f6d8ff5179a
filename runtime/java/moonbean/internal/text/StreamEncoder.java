package moonbean.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import moonbean.internal.ConsoleStream;
import moonbean.internal.Text;

/** Encodes text that comes in pieces. */
public final class StreamEncoder {
    private Codec codec;

    /** A high surrogate whose other half may start the next piece, or nothing. */
    private String waiting = "";

    public StreamEncoder(Codec codec) {
        this.codec = codec;
    }

    public void write(String piece, OutputStream target) throws IOException {
        String text = waiting + piece;
        boolean mustWait = Text.hasLoneSurrogate(text) && Character.isHighSurrogate(text.charAt(text.length() - 1));
        waiting = mustWait ? text.substring(text.length() - 1) : "";
        send(mustWait ? text.substring(0, text.length() - 1) : text, target);
    }

    public void finish(OutputStream target) throws IOException {
        send(waiting, target);
        waiting = "";
    }

    private void send(String text, OutputStream target) throws IOException {
        if (text.isEmpty()) {
            return;
        }
        if (codec instanceof Utf8 && target instanceof ConsoleStream console) {
            console.print(Text.replaceLoneSurrogates(text));
            return;
        }
        byte[] bytes = codec.encodeText(text);
        codec = codec.after(bytes);
        target.write(bytes, 0, bytes.length);
    }
}
