package extra;

public interface Tagged {
}
