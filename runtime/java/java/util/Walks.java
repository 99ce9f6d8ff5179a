package java.util;

import java.util.function.Consumer;
import java.util.stream.Stream;
import moonbean.internal.Walk;
import moonbean.internal.stream.CollectionSource;
import moonbean.internal.stream.ObjectStreams;

/** What collections build on their {@link Walk}, so that a subclass's iterator has no say in it, as on the JVM. */
final class Walks {
    private Walks() {
    }

    static <E> Walk<E> over(Iterator<E> iterator) {
        return new OfIterator<>(iterator);
    }

    static <E> Stream<E> stream(AbstractCollection<E> collection) {
        return ObjectStreams.of(collection, new Source(collection));
    }

    static <E> Spliterator<E> spliterator(AbstractCollection<E> collection, int traits) {
        return new IteratorSpliterator.OfCollection<E>(collection, traits | Spliterator.SIZED | Spliterator.SUBSIZED) {
            Spliterator<E> bind() {
                return new Splitting<>(collection.walk(), collection.walkLength(), characteristics());
            }
        };
    }

    static Object[] toArray(AbstractCollection<?> collection) {
        Object[] array = new Object[collection.walkLength()];
        Walk<?> walk = collection.walk();
        for (int i = 0; walk.hasNext(); i++) {
            array[i] = walk.next();
        }
        return array;
    }

    static <E> void forEach(Walk<E> walk, Consumer<? super E> action) {
        Objects.requireNonNull(action);
        while (walk.hasNext()) {
            action.accept(walk.next());
        }
        walk.check();
    }

    private static final class Source extends CollectionSource {
        private final AbstractCollection<?> collection;

        Source(AbstractCollection<?> collection) {
            this.collection = collection;
        }

        protected Walk<?> walk() {
            return collection.walk();
        }

        protected int count() {
            return collection.walkLength();
        }
    }

    private static final class OfIterator<E> implements Walk<E> {
        private final Iterator<E> iterator;

        OfIterator(Iterator<E> iterator) {
            this.iterator = iterator;
        }

        public boolean hasNext() {
            return iterator.hasNext();
        }

        public E next() {
            return iterator.next();
        }
    }

    private static final class Splitting<E> extends Spliterators.AbstractSpliterator<E> {
        private final Walk<E> walk;

        Splitting(Walk<E> walk, int size, int traits) {
            super(size, traits);
            this.walk = walk;
        }

        public boolean tryAdvance(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            if (!walk.hasNext()) {
                return false;
            }
            action.accept(walk.next());
            walk.check();
            return true;
        }

        public void forEachRemaining(Consumer<? super E> action) {
            forEach(walk, action);
        }
    }
}
