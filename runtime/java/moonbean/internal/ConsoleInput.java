package moonbean.internal;

import java.io.InputStream;
import java.util.Objects;

/** Standard input. It reads a line at a time, so that an interactive program never waits for more. */
public final class ConsoleInput extends InputStream {
    private String line = "";
    private int position;

    @Override
    public int read() {
        if (available() == 0) {
            line = Host.readInputLine();
            position = 0;
        }
        return available() == 0 ? -1 : Bytes.at(line, ++position);
    }

    @Override
    public int read(byte[] bytes, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        if (count == 0) {
            return 0;
        }
        int first = read();
        if (first < 0) {
            return -1;
        }
        bytes[offset] = (byte) first;
        int total = Math.min(count, available() + 1);
        for (int index = 1; index < total; index++) {
            bytes[offset + index] = (byte) Bytes.at(line, ++position);
        }
        return total;
    }

    @Override
    public int available() {
        return Raw.length(line) - position;
    }
}
