package lua.data;

/** A value cannot be saved, or saved data cannot be read. */
public class DataException extends RuntimeException {
    private final String path;

    public DataException(String path, String problem, Throwable cause) {
        super(path.isEmpty() ? problem : path + ": " + problem, cause);
        this.path = path;
    }

    /** Where the fault is, such as {@code bag[0].count}. It is empty for the value as a whole. */
    public String getPath() {
        return path;
    }
}
