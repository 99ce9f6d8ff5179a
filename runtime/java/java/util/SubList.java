package java.util;

/** A window on a list. A window on a window goes straight to the root, and tells its parents of size changes. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> root;
    private final SubList<E> parent;
    final int offset;
    int size;

    SubList(AbstractList<E> root, SubList<E> parent, int offset, int size) {
        this.root = root;
        this.parent = parent;
        this.offset = offset;
        this.size = size;
        modCount = parent == null ? root.modCount : parent.modCount;
    }

    static <E> List<E> of(AbstractList<E> root, SubList<E> parent, int offset, int size) {
        if (root instanceof RandomAccess) {
            return new Indexed<>(root, parent, offset, size);
        }
        return new SubList<>(root, parent, offset, size);
    }

    public int size() {
        checkFresh();
        return size;
    }

    public E get(int index) {
        return root.get(rootIndex(index));
    }

    public E set(int index, E element) {
        return root.set(rootIndex(index), element);
    }

    public void add(int index, E element) {
        root.add(rootPosition(index), element);
        resized(1);
    }

    public E remove(int index) {
        E element = root.remove(rootIndex(index));
        resized(-1);
        return element;
    }

    protected void removeRange(int from, int to) {
        checkFresh();
        root.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size);
        int count = other.size();
        if (count == 0) {
            return false;
        }
        root.addAll(rootPosition(index), other);
        resized(count);
        return true;
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        checkFresh();
        return new Cursor(root.listIterator(rootPosition(index)));
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        return of(root, this, offset + from, to - from);
    }

    final int rootIndex(int index) {
        Objects.checkIndex(index, size);
        checkFresh();
        return offset + index;
    }

    final int rootPosition(int position) {
        Bounds.checkPosition(position, size);
        checkFresh();
        return offset + position;
    }

    final void checkFresh() {
        Bounds.checkUnchanged(root.modCount, modCount);
    }

    final void resized(int change) {
        for (SubList<E> window = this; window != null; window = window.parent) {
            window.size += change;
            window.modCount = root.modCount;
        }
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> root, SubList<E> parent, int offset, int size) {
            super(root, parent, offset, size);
        }
    }

    class Cursor implements ListIterator<E> {
        private final ListIterator<E> base;
        int expected = root.modCount;

        Cursor(ListIterator<E> base) {
            this.base = base;
        }

        public boolean hasNext() {
            return nextIndex() < size;
        }

        public E next() {
            require(nextIndex() < size);
            return base.next();
        }

        public boolean hasPrevious() {
            return nextIndex() > 0;
        }

        public E previous() {
            require(hasPrevious());
            return base.previous();
        }

        public int nextIndex() {
            return base.nextIndex() - offset;
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public void remove() {
            base.remove();
            resized(-1);
            expected = modCount;
        }

        public void set(E element) {
            base.set(element);
        }

        public void add(E element) {
            base.add(element);
            resized(1);
            expected = modCount;
        }

        /** Only an ArrayList's sublist reports a change before it reports its end. */
        void beforeEnd() {
        }

        private void require(boolean hasElement) {
            if (!hasElement) {
                beforeEnd();
                throw new NoSuchElementException();
            }
        }
    }
}
