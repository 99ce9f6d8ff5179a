package moonbean.internal.stream;

/** The stage behind {@code mapMulti}, whose mapper cannot be told to stop. */
abstract class Expanding extends Stage {
    private boolean wanted = true;

    abstract void expand(Object element);

    final void emit(Object element) {
        if (!next.accept(element)) {
            wanted = false;
        }
    }

    @Override
    final boolean accept(Object element) {
        expand(element);
        return wanted;
    }
}
