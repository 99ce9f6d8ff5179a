package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import moonbean.internal.Core;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A doubly linked list, closed into a ring by a node that holds no element. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Node<E> ring = Node.newRing();
    private int size;

    public LinkedList() {
    }

    public LinkedList(Collection<? extends E> elements) {
        addAll(elements);
    }

    public int size() {
        return count();
    }

    public boolean add(E element) {
        linkBefore(ring, element);
        return true;
    }

    public void addFirst(E element) {
        linkBefore(nodeAfter(ring), element);
    }

    public void addLast(E element) {
        linkBefore(ring, element);
    }

    public boolean offer(E element) {
        return add(element);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public void push(E element) {
        addFirst(element);
    }

    public E peek() {
        return nodeAfter(ring).element;
    }

    public E peekFirst() {
        return nodeAfter(ring).element;
    }

    public E peekLast() {
        return nodeBefore(ring).element;
    }

    public E element() {
        return getFirst();
    }

    public E getFirst() {
        return occupied(nodeAfter(ring)).element;
    }

    public E getLast() {
        return occupied(nodeBefore(ring)).element;
    }

    public E poll() {
        return unlink(nodeAfter(ring));
    }

    public E pollFirst() {
        return unlink(nodeAfter(ring));
    }

    public E pollLast() {
        return unlink(nodeBefore(ring));
    }

    public E pop() {
        return removeFirst();
    }

    public E remove() {
        return removeFirst();
    }

    public E removeFirst() {
        return unlink(occupied(nodeAfter(ring)));
    }

    public E removeLast() {
        return unlink(occupied(nodeBefore(ring)));
    }

    public E get(int index) {
        return elementNode(index).element;
    }

    public E set(int index, E element) {
        Node<E> node = elementNode(index);
        E old = node.element;
        node.element = element;
        return old;
    }

    public void add(int index, E element) {
        linkBefore(nodeAt(index), element);
    }

    public E remove(int index) {
        return unlink(elementNode(index));
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(count(), other);
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Node<E> successor = nodeAt(index);
        Object[] elements = other.toArray();
        for (Object element : elements) {
            linkBefore(successor, Raw.<E>as(element));
        }
        return elements.length != 0;
    }

    public boolean remove(Object value) {
        for (Node<E> node = nodeAfter(ring); node != ring; node = nodeAfter(node)) {
            if (Elements.matches(value, node.element)) {
                unlink(node);
                return true;
            }
        }
        return false;
    }

    public boolean removeFirstOccurrence(Object value) {
        return remove(value);
    }

    public boolean removeLastOccurrence(Object value) {
        return Elements.removeFirstMatch(new DescendingCursor<>(cursorAt(count())), value);
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        return Elements.indexOf(walk(), value);
    }

    public int lastIndexOf(Object value) {
        int fromEnd = Elements.indexOf(new DescendingCursor<>(cursorAt(count())), value);
        return fromEnd < 0 ? -1 : count() - 1 - fromEnd;
    }

    public Object[] toArray() {
        return Walks.toArray(this);
    }

    Object[] elementArray() {
        return Walks.toArray(this);
    }

    public void clear() {
        ring.next = ring;
        ring.previous = ring;
        size = 0;
        modCount++;
    }

    public ListIterator<E> listIterator(int index) {
        return cursorAt(index);
    }

    ListIterator<E> cursorAt(int position) {
        return new Cursor<>(this, position);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED);
    }

    Walk<E> walk() {
        return new Links<>(this);
    }

    int walkLength() {
        return count();
    }

    public Iterator<E> descendingIterator() {
        return new DescendingCursor<>(cursorAt(size()));
    }

    public LinkedList<E> reversed() {
        return new Reversed<>(this);
    }

    public Object clone() {
        LinkedList<E> copy = Core.copyObject(this);
        copy.ring = Node.newRing();
        copy.size = 0;
        for (Node<E> node = ring.next; node != ring; node = node.next) {
            copy.add(node.element);
        }
        return copy;
    }

    int count() {
        return size;
    }

    Node<E> nodeAfter(Node<E> node) {
        return node.next;
    }

    Node<E> nodeBefore(Node<E> node) {
        return node.previous;
    }

    void linkBefore(Node<E> successor, E element) {
        Node<E> predecessor = successor.previous;
        Node<E> node = new Node<>(predecessor, element, successor);
        predecessor.next = node;
        successor.previous = node;
        size = Plain.plus(size, 1);
        modCount = Plain.plus(modCount, 1);
    }

    /** Returns the element, or null for the ring's own node, which stays. */
    E unlink(Node<E> node) {
        if (node != ring) {
            node.previous.next = node.next;
            node.next.previous = node.previous;
            size = Plain.minus(size, 1);
            modCount = Plain.plus(modCount, 1);
        }
        return node.element;
    }

    private Node<E> occupied(Node<E> node) {
        if (node == ring) {
            throw new NoSuchElementException();
        }
        return node;
    }

    Node<E> elementNode(int index) {
        if (index == count()) {
            throw Bounds.outside(index, index);
        }
        return nodeAt(index);
    }

    /** The node after a position, reached from the nearer end. */
    private Node<E> nodeAt(int position) {
        int count = count();
        Bounds.checkPosition(position, count);
        Node<E> node = ring;
        if (position < count - position) {
            for (int i = 0; i <= position; i++) {
                node = nodeAfter(node);
            }
        } else {
            for (int i = position; i < count; i++) {
                node = nodeBefore(node);
            }
        }
        return node;
    }

    private static final class Node<E> {
        Node<E> previous;
        E element;
        Node<E> next;

        Node(Node<E> previous, E element, Node<E> next) {
            this.previous = previous;
            this.element = element;
            this.next = next;
        }

        static <E> Node<E> newRing() {
            Node<E> ring = new Node<>(null, null, null);
            ring.previous = ring;
            ring.next = ring;
            return ring;
        }
    }

    private static final class Cursor<E> implements ListIterator<E> {
        private final LinkedList<E> list;
        private Node<E> upcoming;
        private Node<E> current;
        private int position;
        private int expected;

        Cursor(LinkedList<E> list, int position) {
            this.list = list;
            this.position = position;
            upcoming = list.nodeAt(position);
            expected = list.modCount;
        }

        public boolean hasNext() {
            return position < list.size;
        }

        public E next() {
            Bounds.checkUnchanged(list.modCount, expected);
            Node<E> node = list.occupied(upcoming);
            current = node;
            upcoming = node.next;
            position = Plain.plus(position, 1);
            return node.element;
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            while (hasNext()) {
                action.accept(next());
            }
            Bounds.checkUnchanged(list.modCount, expected);
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public E previous() {
            Bounds.checkUnchanged(list.modCount, expected);
            upcoming = list.occupied(upcoming.previous);
            current = upcoming;
            position--;
            return current.element;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public void remove() {
            Bounds.checkUnchanged(list.modCount, expected);
            Bounds.checkCurrent(current != null);
            if (current == upcoming) {
                upcoming = current.next;
            } else {
                position--;
            }
            list.unlink(current);
            current = null;
            expected = list.modCount;
        }

        public void set(E element) {
            Bounds.checkCurrent(current != null);
            Bounds.checkUnchanged(list.modCount, expected);
            current.element = element;
        }

        public void add(E element) {
            Bounds.checkUnchanged(list.modCount, expected);
            list.linkBefore(upcoming, element);
            position++;
            current = null;
            expected = list.modCount;
        }
    }

    private static final class Links<E> implements Walk<E> {
        private final LinkedList<E> list;
        private final int expected;
        private Node<E> upcoming;
        private int remaining;

        Links(LinkedList<E> list) {
            this.list = list;
            expected = list.modCount;
            upcoming = list.ring.next;
            remaining = list.size;
        }

        public boolean hasNext() {
            return remaining > 0 && upcoming != list.ring;
        }

        public E next() {
            Node<E> node = upcoming;
            upcoming = node.next;
            remaining = Plain.minus(remaining, 1);
            return node.element;
        }

        public void check() {
            Bounds.checkUnchanged(list.modCount, expected);
        }
    }

    /** The same ring, walked the other way. */
    private static final class Reversed<E> extends LinkedList<E> {
        private final LinkedList<E> base;

        Reversed(LinkedList<E> base) {
            this.base = base;
            super.ring = base.ring;
        }

        int count() {
            return base.size;
        }

        Node<E> nodeAfter(Node<E> node) {
            return node.previous;
        }

        Node<E> nodeBefore(Node<E> node) {
            return node.next;
        }

        void linkBefore(Node<E> successor, E element) {
            base.linkBefore(successor.next, element);
        }

        E unlink(Node<E> node) {
            return base.unlink(node);
        }

        Node<E> elementNode(int index) {
            return super.elementNode(Objects.checkIndex(index, base.size));
        }

        public void clear() {
            base.clear();
        }

        ListIterator<E> cursorAt(int position) {
            return ReversedList.of(base).listIterator(position);
        }

        Walk<E> walk() {
            return Walks.over(cursorAt(0));
        }

        public List<E> subList(int from, int to) {
            return ReversedList.of(base).subList(from, to);
        }

        public LinkedList<E> reversed() {
            return base;
        }

        public Object clone() {
            return new LinkedList<>(this);
        }
    }
}
