package extra;

public interface Job extends Runnable {
}
