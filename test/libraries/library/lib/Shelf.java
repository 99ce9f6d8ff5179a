package lib;

import extra.*;
import java.io.*;
import java.util.ArrayList;
import java.util.concurrent.Exchanger;

/** It imports on demand what Store imports by name, and still overrides its methods. */
public class Shelf implements Store, Tagged, Externalizable {
    public static final File HOME = new File("home");
    public static final int NEXT_VERSION = Plugin.DEFAULT.hashCode() + 1;
    public static final String NAME = String.valueOf(new char[] {'s', 'h', 'e', 'l', 'f'});
    private static final ObjectStreamField[] serialPersistentFields = {new ObjectStreamField("n", int.class)};

    private final ArrayList<Exchanger<File>> waiting = new ArrayList<>();
    private Box<String> label;

    public int size() {
        return waiting.size() + (label == null ? 3 : 4);
    }

    public String save(File to) {
        return to == null ? "no file" : to.getName();
    }

    public String save(Plugin to) {
        return to != null && to.equals(Plugin.DEFAULT) ? "default" : "no plugin";
    }

    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeInt(size());
    }

    public void readExternal(ObjectInput in) throws IOException {
        in.readInt();
    }

    public static String kind(Object value) {
        if (value instanceof File file) {
            return file.getName();
        }
        return value instanceof Tagged ? "tagged" : value instanceof Externalizable ? "external" : "other";
    }

    public static String pick(Object value) {
        return "object";
    }

    public static String pick(Serializable value) {
        return "serializable";
    }

    public static String pick(File value) {
        return "file";
    }

    public static String pickAll() {
        FileReader reader = null;
        return pick(new Shelf()) + " " + pick((File) null) + " " + pick(reader) + " " + File.class.getName();
    }

    public static String parse(String text) {
        try {
            return "" + Integer.parseInt(text);
        } catch (PluginException | NumberFormatException e) {
            return e.getMessage();
        } catch (IOError e) {
            return e.getCause().toString();
        }
    }

    public int hashCode() {
        return 1;
    }
}
