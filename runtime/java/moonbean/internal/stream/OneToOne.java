package moonbean.internal.stream;

/** A stage that passes on exactly one element for each that it is given. */
abstract class OneToOne extends Stage {
    @Override
    final long sizeAfter(long size) {
        return size;
    }
}
