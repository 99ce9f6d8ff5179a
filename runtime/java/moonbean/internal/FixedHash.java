package moonbean.internal;

/**
 * The object's {@code hashCode} never changes and has no effect, so a map that holds this very object may find it
 * without asking. The compiler adds this interface to the classes that qualify, such as a record of numbers.
 */
public interface FixedHash {
}
