package java.util.stream;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import moonbean.internal.OutOfLine;

/** An unmodifiable set of characteristics, small because every program that collects carries it. */
final class CollectorTraits extends AbstractSet<Collector.Characteristics> {
    // Fields, unlike an array, become variables once a stream is fused.
    private boolean isConcurrent;
    private boolean isUnordered;
    private boolean needsNoFinish;

    CollectorTraits(Collector.Characteristics... members) {
        // Most have none, and without the loop the optimiser can tell what they hold.
        if (members.length > 0) {
            withAll(members);
        }
    }

    @OutOfLine
    private void withAll(Collector.Characteristics[] members) {
        for (Collector.Characteristics member : members) {
            with(member, true);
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
        if (member == Collector.Characteristics.IDENTITY_FINISH) {
            needsNoFinish = included;
        } else if (Objects.requireNonNull(member) == Collector.Characteristics.UNORDERED) {
            isUnordered = included;
        } else {
            isConcurrent = included;
        }
        return this;
    }

    @Override
    public boolean contains(Object candidate) {
        return needsNoFinish && candidate == Collector.Characteristics.IDENTITY_FINISH
                || isUnordered && candidate == Collector.Characteristics.UNORDERED
                || isConcurrent && candidate == Collector.Characteristics.CONCURRENT;
    }

    @Override
    public int size() {
        return (isConcurrent ? 1 : 0) + (isUnordered ? 1 : 0) + (needsNoFinish ? 1 : 0);
    }

    @Override
    public Iterator<Collector.Characteristics> iterator() {
        return new Iterator<Collector.Characteristics>() {
            private final Collector.Characteristics[] all = Collector.Characteristics.values();
            private int ordinal;

            @Override
            public boolean hasNext() {
                while (ordinal < all.length && !contains(all[ordinal])) {
                    ordinal++;
                }
                return ordinal < all.length;
            }

            @Override
            public Collector.Characteristics next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return all[ordinal++];
            }
        };
    }
}
