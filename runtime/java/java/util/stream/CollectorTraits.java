package java.util.stream;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;

/** An unmodifiable set of characteristics, small because every program that collects carries it. */
final class CollectorTraits extends AbstractSet<Collector.Characteristics> {
    private final boolean[] present = new boolean[3];

    CollectorTraits(Collector.Characteristics... members) {
        for (Collector.Characteristics member : members) {
            present[member.ordinal()] = true;
        }
    }

    static CollectorTraits copyOf(Set<Collector.Characteristics> members) {
        CollectorTraits copy = new CollectorTraits();
        for (Collector.Characteristics member : Collector.Characteristics.values()) {
            copy.with(member, members.contains(member));
        }
        return copy;
    }

    /** Changes this set, so it is only for one that is still being made. */
    CollectorTraits with(Collector.Characteristics member, boolean included) {
        present[member.ordinal()] = included;
        return this;
    }

    @Override
    public boolean contains(Object candidate) {
        return candidate instanceof Collector.Characteristics member && present[member.ordinal()];
    }

    @Override
    public int size() {
        return (present[0] ? 1 : 0) + (present[1] ? 1 : 0) + (present[2] ? 1 : 0);
    }

    @Override
    public Iterator<Collector.Characteristics> iterator() {
        return new Iterator<Collector.Characteristics>() {
            private int ordinal;

            @Override
            public boolean hasNext() {
                while (ordinal < present.length && !present[ordinal]) {
                    ordinal++;
                }
                return ordinal < present.length;
            }

            @Override
            public Collector.Characteristics next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return Collector.Characteristics.values()[ordinal++];
            }
        };
    }
}
