// Pins the in-memory readers, writers and streams, the charsets, and redirection of the standard streams.
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.PushbackReader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;

public class MemoryStreams {
    static void charsets() throws IOException {
        for (String name : new String[] {"utf8", "latin1", "ASCII", "UTF-16", "UTF-16LE"}) {
            Charset charset = Charset.forName(name);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStreamWriter writer = new OutputStreamWriter(bytes, charset)) {
                writer.write("é\ud83d");
                writer.flush();
                writer.write("\ude00a\ud83d");
            }
            System.out.println(charset + " " + Arrays.toString(bytes.toByteArray()) + " " + bytes.toString(name));
        }
        System.out.println(new String(new byte[] {-27, -119, 65, -19, -96, -128, -64, -128, -16, -97}));
        byte[] many = "剣😀".repeat(200).getBytes();
        System.out.println(new InputStreamReader(new ByteArrayInputStream(many)).readAllAsString().hashCode());
        try {
            "".getBytes("nonesuch");
        } catch (IOException e) {
            System.out.println(e);
        }
    }

    static void readers() throws IOException {
        BufferedReader reader = new BufferedReader(new StringReader("one\r\ntwo\r\rthree\nlast"), 4);
        System.out.println(reader.readLine());
        reader.mark(10);
        System.out.println(reader.readLine() + reader.skip(2));
        reader.reset();
        System.out.println(reader.lines().toList() + " " + reader.read());
        reader.close();
        try {
            reader.read();
        } catch (IOException e) {
            System.out.println(e);
        }
        PushbackReader pushback = new PushbackReader(new StringReader("abc"), 2);
        pushback.unread(pushback.read() + 1);
        pushback.unread('>');
        System.out.println(pushback.readAllLines());
    }

    static void data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(-2);
        out.writeLong(0x123456789ABCDEF0L);
        out.writeDouble(0.1);
        out.writeUTF("\0é😀");
        out.writeShort(40000);
        System.out.println(out.size() + " " + Arrays.toString(bytes.toByteArray()));
        var in = new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(bytes.toByteArray()), 5));
        System.out.println(in.readInt() + " " + in.readLong() + " " + in.readDouble() + " " + in.readUTF().hashCode());
        System.out.println(in.readShort());
        try {
            in.readByte();
        } catch (IOException e) {
            System.out.println(e);
        }
    }

    static void printing() throws IOException {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(new BufferedWriter(text));
        writer.append("a").append('b').print(1.5f);
        writer.println(new char[] {'c'});
        System.out.println("[" + text + "]");
        writer.close();
        writer.print("late");
        System.out.println(text.toString().trim() + " " + writer.checkError());

        PrintWriter console = new PrintWriter(System.out);
        console.println("buffered é");
        System.out.println("direct");
        console.flush();
        System.out.write("bytes é\n".getBytes());

        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured));
        System.setIn(new ByteArrayInputStream("typed\n".getBytes()));
        System.out.println(IO.readln("prompt ") + " " + IO.readln());
        System.out.print(7L);
        System.setOut(original);
        System.out.println(captured);
    }

    public static void main(String[] args) throws IOException {
        charsets();
        readers();
        data();
        printing();
    }
}
