import java.util.*;

/** Keys with their own equals and hashCode. Each map is used with one class, so that it may become a bare table. */
public class HandWrittenKeys {
    static class ByClass {
        private final int x, y;
        String label = "";
        ByClass(int x, int y) { this.x = x; this.y = y; }
        int getY() { return y; }
        @Override public boolean equals(Object o) {
            if (this == o) return true;
            if (o == null || getClass() != o.getClass()) return false;
            ByClass other = (ByClass) o;
            return x == other.x && getY() == other.getY();
        }
        @Override public int hashCode() { return Objects.hash(x, y); }
    }

    static class NotFinal {
        short row;
        char column;
        NotFinal(int row, int column) { this.row = (short) row; this.column = (char) column; }
        @Override public boolean equals(Object o) {
            if (!(o instanceof NotFinal)) return false;
            NotFinal other = (NotFinal) o;
            if (row != other.row) return false;
            if (column != other.column) return false;
            return true;
        }
        @Override public int hashCode() { return row << 16 ^ column; }
    }

    record OwnEquals(int id, int ignored) {
        @Override public boolean equals(Object o) { return o instanceof OwnEquals other && other.id == id; }
        @Override public int hashCode() { return id; }
    }

    record Small(byte a, short b, char c) {}

    record Wide(long id) {}

    // The keys from here on must not be packed.

    static class Moved {
        int x;
        Moved(int x) { this.x = x; }
        @Override public boolean equals(Object o) { return o instanceof Moved other && other.x == x; }
        @Override public int hashCode() { return x; }
    }

    static class Either {
        final int x, y;
        Either(int x, int y) { this.x = x; this.y = y; }
        @Override public boolean equals(Object o) { return o instanceof Either e && (e.x == x || e.y != y); }
        @Override public int hashCode() { return 1; }
    }

    static class Mirrored {
        final int x, y;
        Mirrored(int x, int y) { this.x = x; this.y = y; }
        @Override public boolean equals(Object o) {
            return o instanceof Mirrored m && (m.x == x && m.y == y || m.x == y && m.y == x);
        }
        @Override public int hashCode() { return x + y; }
    }

    static class WiderHash {
        final int x, y;
        WiderHash(int x, int y) { this.x = x; this.y = y; }
        @Override public boolean equals(Object o) { return o instanceof WiderHash other && other.x == x; }
        @Override public int hashCode() { return x + y; }
    }

    static class NoHash {
        final int x;
        NoHash(int x) { this.x = x; }
        @Override public boolean equals(Object o) { return o instanceof NoHash other && other.x == x; }
    }

    static class Counted {
        static int hashes;
        final int x;
        Counted(int x) { this.x = x; }
        @Override public boolean equals(Object o) { return o instanceof Counted other && other.x == x; }
        @Override public int hashCode() { hashes++; return x; }
    }

    static class Early {
        private static final Set<Early> ALL = new HashSet<>();
        final int x;
        Early(int x, boolean joins) {
            if (joins) ALL.add(this);
            this.x = x;
        }
        @Override public boolean equals(Object o) { return o instanceof Early other && other.x == x; }
        @Override public int hashCode() { return x; }
    }

    static class Base {
        final int x;
        Base(int x) { this.x = x; }
        @Override public boolean equals(Object o) { return o != null && o.getClass() == getClass() && ((Base) o).x == x; }
        @Override public int hashCode() { return x; }
    }

    static class Derived extends Base {
        Derived(int x) { super(x); }
    }

    static void packed() {
        Map<ByClass, String> names = new HashMap<>();
        ByClass key = new ByClass(-1, Integer.MAX_VALUE);
        names.put(key, "far");
        key.label = "changed";
        ByClass nowhere = null;
        names.put(nowhere, "nowhere");
        System.out.println(names.get(new ByClass(-1, Integer.MAX_VALUE)) + names.get(new ByClass(0, -1)) + names.size());
        Set<NotFinal> cells = new HashSet<>();
        for (int i = -9; i < 9; i++) cells.add(new NotFinal(i % 3, i % 2));
        System.out.println(cells.size() + " " + cells.contains(new NotFinal(-2, -1)) + cells.remove(new NotFinal(2, -1)));
        Set<OwnEquals> ids = new HashSet<>();
        System.out.println(ids.add(new OwnEquals(1, 2)) + " " + ids.add(new OwnEquals(1, 3)));
        Set<Small> small = new HashSet<>();
        System.out.println(small.add(new Small((byte) -1, (short) 2, 'c')) + " " + small.add(new Small((byte) -1, (short) 2, 'c')));
        Set<Wide> wide = new HashSet<>();
        for (long id : new long[] {0, -1, 1L << 53, (1L << 53) + 1, Long.MIN_VALUE, 1L << 53}) wide.add(new Wide(id));
        System.out.println(wide.size() + " " + wide.contains(new Wide(Long.MIN_VALUE)) + wide.contains(new Wide(1)));
    }

    static void general() {
        Set<Moved> moved = new HashSet<>();
        Moved mover = new Moved(1);
        moved.add(mover);
        mover.x++;
        System.out.println("moved " + moved.contains(new Moved(1)) + moved.contains(mover));
        Set<Either> either = new HashSet<>();
        System.out.println("either " + either.add(new Either(1, 2)) + either.add(new Either(3, 4)));
        Set<Mirrored> mirrored = new HashSet<>();
        System.out.println("mirrored " + mirrored.add(new Mirrored(1, 2)) + mirrored.add(new Mirrored(2, 1)));
        Set<WiderHash> wider = new HashSet<>();
        System.out.println("wider " + wider.add(new WiderHash(1, 2)) + wider.add(new WiderHash(1, 3)));
        Set<NoHash> noHash = new HashSet<>();
        System.out.println("no hash " + noHash.add(new NoHash(1)) + noHash.add(new NoHash(1)));
        Set<Counted> counted = new HashSet<>();
        System.out.println("counted " + counted.add(new Counted(1)) + counted.add(new Counted(1)) + Counted.hashes);
        new Early(5, true);
        System.out.println("early " + Early.ALL.contains(new Early(0, false)) + Early.ALL.contains(new Early(5, false)));
        Set<Base> bases = new HashSet<>();
        System.out.println("derived " + bases.add(new Base(1)) + bases.add(new Derived(1)));
    }

    record Id(int number, String name) {}

    record Party(List<String> members) {}

    /** A map that is iterated finds a record by its identity once it is often asked for. That must end with the entry. */
    static void sameObject(Map<Object, Integer> map) {
        for (Object key : List.of(new Id(1, "a"), new ByClass(1, 2), 'c', new UUID(1, 2))) {
            putAndAsk(map, key, 1);
            System.out.print(map.get(key) + " " + map.get(key) + " " + map.remove(key) + " " + map.get(key) + " ");
            putAndAsk(map, key, 2);
            map.merge(key, 1, Integer::sum);
            System.out.print(map.values().removeIf(value -> value == 3) + " " + map.containsKey(key) + " ");
            putAndAsk(map, key, 4);
            System.out.print(map.get(key) + " ");
            map.clear();
            System.out.println(map.get(key));
        }
        Moved mover = new Moved(1);
        putAndAsk(map, mover, 1);
        mover.x = 100;
        System.out.print(map.get(mover) + " ");
        Party party = new Party(new ArrayList<>());
        putAndAsk(map, party, 1);
        System.out.print(map.get(party) + " ");
        party.members().add("ann");
        System.out.println(map.get(party));
    }

    static void putAndAsk(Map<Object, Integer> map, Object key, int value) {
        map.put(key, value);
        for (int i = 0; i < 20; i++) map.get(key);
    }

    public static void main(String[] args) {
        packed();
        general();
        sameObject(new HashMap<>());
        sameObject(new LinkedHashMap<>(4, 0.75f, true));
        sameObject(new Hashtable<>());
        sameObject(new WeakHashMap<>());
    }
}
