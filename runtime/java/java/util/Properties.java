package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import moonbean.internal.Core;

/** On the JVM this iterates in the order of a {@link ConcurrentHashMap}, and not of its superclass. */
public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;
    private ConcurrentHashMap<Object, Object> entries;

    public Properties() {
        this(8);
    }

    public Properties(int initialCapacity) {
        entries = new ConcurrentHashMap<>(initialCapacity);
    }

    public Properties(Properties defaults) {
        this(8);
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        if (entries.get(key) instanceof String value) {
            return value;
        }
        return defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public void load(Reader reader) throws IOException {
        PropertiesText.load(Objects.requireNonNull(reader, "reader parameter is null"), this);
    }

    public void load(InputStream stream) throws IOException {
        Objects.requireNonNull(stream, "inStream parameter is null");
        PropertiesText.load(new InputStreamReader(stream, StandardCharsets.ISO_8859_1), this);
    }

    public void store(Writer writer, String comments) throws IOException {
        writer.write(PropertiesWriter.textOf(this, comments, false));
        writer.flush();
    }

    public void store(OutputStream stream, String comments) throws IOException {
        stream.write(PropertiesWriter.textOf(this, comments, true).getBytes(StandardCharsets.ISO_8859_1));
        stream.flush();
    }

    public void list(PrintStream out) {
        out.print(listing());
    }

    public void list(PrintWriter out) {
        out.print(listing());
    }

    private String listing() {
        Map<String, String> all = new HashMap<>();
        forEachWithDefaults((key, value) -> all.put((String) key, (String) value));
        StringBuilder text = new StringBuilder("-- listing properties --\n");
        all.forEach((key, value) ->
                text.append(key + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value) + "\n"));
        return text.toString();
    }

    public Enumeration<?> propertyNames() {
        Hashtable<String, Object> all = new Hashtable<>();
        forEachWithDefaults((key, value) -> all.put((String) key, value));
        return all.keys();
    }

    public Set<String> stringPropertyNames() {
        Map<String, Object> all = new HashMap<>();
        forEachWithDefaults((key, value) -> {
            if (key instanceof String name && value instanceof String) {
                all.put(name, value);
            }
        });
        return Collections.unmodifiableSet(all.keySet());
    }

    private void forEachWithDefaults(BiConsumer<Object, Object> action) {
        if (defaults != null) {
            defaults.forEachWithDefaults(action);
        }
        entries.forEach(action);
    }

    public int size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public Enumeration<Object> keys() {
        return entries.keys();
    }

    public Enumeration<Object> elements() {
        return entries.elements();
    }

    public boolean contains(Object value) {
        return entries.contains(value);
    }

    public boolean containsKey(Object key) {
        return entries.containsKey(key);
    }

    public Object get(Object key) {
        return entries.get(key);
    }

    public Object put(Object key, Object value) {
        return entries.put(key, value);
    }

    public Object putIfAbsent(Object key, Object value) {
        return entries.putIfAbsent(key, value);
    }

    public void putAll(Map<?, ?> other) {
        entries.putAll(other);
    }

    public Object remove(Object key) {
        return entries.remove(key);
    }

    public boolean remove(Object key, Object value) {
        return entries.remove(key, value);
    }

    public Object replace(Object key, Object value) {
        return entries.replace(key, value);
    }

    public boolean replace(Object key, Object oldValue, Object newValue) {
        return entries.replace(key, oldValue, newValue);
    }

    public Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
        return entries.computeIfAbsent(key, function);
    }

    public Object computeIfPresent(Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.computeIfPresent(key, function);
    }

    public Object compute(Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.compute(key, function);
    }

    public Object merge(Object key, Object value, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.merge(key, value, function);
    }

    public void forEach(BiConsumer<? super Object, ? super Object> action) {
        entries.forEach(action);
    }

    public void replaceAll(BiFunction<? super Object, ? super Object, ?> function) {
        entries.replaceAll(function);
    }

    public void clear() {
        entries.clear();
    }

    public Set<Object> keySet() {
        return entries.keySet();
    }

    public Collection<Object> values() {
        return entries.values();
    }

    public Set<Map.Entry<Object, Object>> entrySet() {
        return new Entries(entries.entrySet());
    }

    public boolean equals(Object other) {
        return entries.equals(other);
    }

    public int hashCode() {
        return entries.hashCode();
    }

    public Object clone() {
        Properties copy = Core.copyObject(this);
        copy.entries = new ConcurrentHashMap<>(entries);
        return copy;
    }

    /** A concurrent map's entries can be added to, and these cannot. */
    private static final class Entries extends ForwardingCollection<Map.Entry<Object, Object>>
            implements Set<Map.Entry<Object, Object>> {
        Entries(Set<Map.Entry<Object, Object>> base) {
            super(base);
        }

        public boolean equals(Object other) {
            return other == this || base.equals(other);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }
}
