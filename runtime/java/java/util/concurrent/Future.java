package java.util.concurrent;

public interface Future<V> {
    enum State {
        RUNNING, SUCCESS, FAILED, CANCELLED
    }

    boolean cancel(boolean mayInterrupt);

    boolean isCancelled();

    boolean isDone();

    V get() throws InterruptedException, ExecutionException;

    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;

    default State state() {
        if (!isDone() || isCancelled()) {
            return isDone() ? State.CANCELLED : State.RUNNING;
        }
        try {
            get();
            return State.SUCCESS;
        } catch (InterruptedException | ExecutionException failure) {
            return State.FAILED;
        }
    }
}
