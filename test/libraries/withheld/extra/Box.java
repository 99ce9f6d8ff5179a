package extra;

public interface Box<T> {
}
