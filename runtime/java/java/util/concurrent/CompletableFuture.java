package java.util.concurrent;

import java.util.ArrayList;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import moonbean.internal.Waits;

/** There is one thread, so a task that is given no executor runs at once, and nothing can be waited for. */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    private static final Executor AT_ONCE = Runnable::run;

    private boolean isDone;
    private T value;
    private Throwable failure;
    private ArrayList<Dependent> dependents = new ArrayList<>();

    /** The outcomes for which a stage runs its action. It passes the others on. */
    private enum Outcomes {
        SUCCESS, FAILURE, ANY
    }

    /** Gives a future its outcome once a future that it depends on has one. */
    private record Dependent(CompletableFuture<?> future, Runnable reaction) {
    }

    public CompletableFuture() {
    }

    public static <U> CompletableFuture<U> completedFuture(U value) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.succeed(value);
        return future;
    }

    public static <U> CompletableFuture<U> failedFuture(Throwable failure) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.completeExceptionally(failure);
        return future;
    }

    public static <U> CompletionStage<U> completedStage(U value) {
        return completedFuture(value);
    }

    public static <U> CompletionStage<U> failedStage(Throwable failure) {
        return failedFuture(failure);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, AT_ONCE);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable task) {
        return runAsync(task, AT_ONCE);
    }

    public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
        return completedFuture(null).thenRunAsync(task, executor);
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        CompletableFuture<?>[] parts = futures.clone();
        CompletableFuture<Void> all = new CompletableFuture<>();
        int[] pending = {parts.length};
        for (CompletableFuture<?> part : parts) {
            part.react(all, () -> {
                if (--pending[0] == 0) {
                    for (CompletableFuture<?> one : parts) {
                        if (one.failure != null) {
                            all.fail(one.failure);
                        }
                    }
                    all.succeed(null);
                }
            });
        }
        return parts.length == 0 ? completedFuture(null) : all;
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        CompletableFuture<Object> any = new CompletableFuture<>();
        for (CompletableFuture<?> future : futures) {
            any.follow(future);
        }
        return any;
    }

    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<>();
    }

    public Executor defaultExecutor() {
        return AT_ONCE;
    }

    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    public CompletableFuture<T> copy() {
        return thenApply(same -> same);
    }

    public boolean isDone() {
        return isDone;
    }

    public boolean isCancelled() {
        return failure instanceof CancellationException;
    }

    public boolean isCompletedExceptionally() {
        return failure != null;
    }

    public int getNumberOfDependents() {
        return dependents.size();
    }

    public T join() {
        Waits.requireProgress(isDone);
        if (failure != null) {
            requireNotCancelled("join");
            throw wrapped(failure);
        }
        return value;
    }

    public T getNow(T fallback) {
        requireNotCancelled("getNow");
        return isDone ? join() : fallback;
    }

    public T get() throws InterruptedException, ExecutionException {
        Waits.requireProgress(isDone);
        if (failure != null) {
            requireNotCancelled("get");
            throw new ExecutionException(cause());
        }
        return value;
    }

    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!isDone) {
            throw new TimeoutException();
        }
        return get();
    }

    public T resultNow() {
        if (!isDone || failure != null) {
            throw new IllegalStateException();
        }
        return value;
    }

    public Throwable exceptionNow() {
        if (failure == null || isCancelled()) {
            throw new IllegalStateException();
        }
        return cause();
    }

    private Throwable cause() {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }

    private void requireNotCancelled(String method) {
        if (failure instanceof CancellationException) {
            CancellationException cancellation = new CancellationException(method);
            cancellation.initCause(failure);
            throw cancellation;
        }
    }

    private static CompletionException wrapped(Throwable failure) {
        return failure instanceof CompletionException already ? already : new CompletionException(failure);
    }

    public boolean complete(T result) {
        return announce(settle(result, null));
    }

    public boolean completeExceptionally(Throwable problem) {
        return announce(settle(null, Objects.requireNonNull(problem)));
    }

    public boolean cancel(boolean mayInterrupt) {
        return announce(settle(null, new CancellationException())) || isCancelled();
    }

    public void obtrudeValue(T result) {
        isDone = false;
        complete(result);
    }

    public void obtrudeException(Throwable problem) {
        Objects.requireNonNull(problem);
        isDone = false;
        completeExceptionally(problem);
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        Objects.requireNonNull(supplier);
        submit(executor, () -> succeed(supplier.get()));
        return this;
    }

    /** Records the outcome, unless there is one already. The dependents react only in {@link #announce}. */
    private boolean settle(T result, Throwable problem) {
        if (isDone) {
            return false;
        }
        isDone = true;
        value = result;
        failure = problem;
        return true;
    }

    private void succeed(T result) {
        settle(result, null);
    }

    private void fail(Throwable problem) {
        settle(null, wrapped(problem));
    }

    /**
     * Lets the dependents react, and theirs in turn, in a loop so that a long chain needs no stack. As on the JVM, this
     * future's own dependents react latest first, and those further on earliest first.
     */
    private boolean announce(boolean result) {
        while (isDone && !dependents.isEmpty()) {
            Dependent dependent = dependents.removeLast();
            dependent.reaction.run();
            ArrayList<Dependent> further = dependent.future.dependents;
            while (dependent.future.isDone && dependent.future != this && !further.isEmpty()) {
                dependents.add(further.removeLast());
            }
        }
        return result;
    }

    private void react(CompletableFuture<?> dependent, Runnable reaction) {
        if (isDone) {
            reaction.run();
        } else {
            dependents.add(new Dependent(dependent, reaction));
        }
    }

    private void follow(CompletableFuture<? extends T> source) {
        source.react(this, () -> adopt(source));
    }

    private void adopt(CompletableFuture<? extends T> source) {
        settle(source.value, source.failure == null ? null : wrapped(source.failure));
    }

    private void attempt(Runnable task) {
        try {
            if (!isDone) {
                task.run();
            }
        } catch (Throwable problem) {
            fail(problem);
        }
    }

    private void submit(Executor executor, Runnable task) {
        executor.execute(() -> {
            attempt(task);
            announce(true);
        });
    }

    /** Makes the stage whose outcome the step gives. The action is passed only to be checked for null. */
    @SuppressWarnings("unchecked")
    private <U> CompletableFuture<U> after(Outcomes outcomes, Executor executor, Object action,
            BiConsumer<T, CompletableFuture<U>> step) {
        Objects.requireNonNull(executor);
        Objects.requireNonNull(action);
        CompletableFuture<U> next = newIncompleteFuture();
        Runnable task = () -> step.accept(value, next);
        react(next, () -> {
            if (outcomes == (failure == null ? Outcomes.FAILURE : Outcomes.SUCCESS)) {
                next.adopt((CompletableFuture<U>) this);
            } else {
                next.attempt(executor == AT_ONCE ? task : () -> next.submit(executor, task));
            }
        });
        return next;
    }

    private void observe(BiConsumer<? super T, ? super Throwable> action, CompletableFuture<T> next) {
        try {
            action.accept(value, failure);
        } catch (Throwable problem) {
            if (failure == null) {
                next.fail(problem);
            } else if (failure != problem) {
                failure.addSuppressed(problem);
            }
        }
        next.adopt(this);
    }

    private static Consumer<Object> running(Runnable action) {
        Objects.requireNonNull(action);
        return ignored -> action.run();
    }

    private CompletableFuture<Void> both(CompletionStage<?> other) {
        return allOf(this, other.toCompletableFuture());
    }

    @SuppressWarnings("unchecked")
    private CompletableFuture<T> either(CompletionStage<? extends T> other) {
        return (CompletableFuture<T>) anyOf(this, other.toCompletableFuture());
    }

    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> action) {
        return thenApplyAsync(action, AT_ONCE);
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> action) {
        return thenApplyAsync(action, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> action, Executor executor) {
        return after(Outcomes.SUCCESS, executor, action, (value, next) -> next.succeed(action.apply(value)));
    }

    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return thenAcceptAsync(action, AT_ONCE);
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return thenAcceptAsync(action, defaultExecutor());
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return after(Outcomes.SUCCESS, executor, action, (value, next) -> {
            action.accept(value);
            next.succeed(null);
        });
    }

    public CompletableFuture<Void> thenRun(Runnable action) {
        return thenRunAsync(action, AT_ONCE);
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return thenRunAsync(action, defaultExecutor());
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        return thenAcceptAsync(running(action), executor);
    }

    public <U, V> CompletableFuture<V> thenCombine(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> action) {
        return thenCombineAsync(other, action, AT_ONCE);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> action) {
        return thenCombineAsync(other, action, defaultExecutor());
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> action, Executor executor) {
        return both(other).thenApplyAsync(ignored -> action.apply(value, other.toCompletableFuture().value), executor);
    }

    public <U> CompletableFuture<Void> thenAcceptBoth(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action) {
        return thenAcceptBothAsync(other, action, AT_ONCE);
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action) {
        return thenAcceptBothAsync(other, action, defaultExecutor());
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action, Executor executor) {
        return both(other).thenRunAsync(() -> action.accept(value, other.toCompletableFuture().value), executor);
    }

    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return both(other).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> action) {
        return applyToEitherAsync(other, action, AT_ONCE);
    }

    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            Function<? super T, U> action) {
        return applyToEitherAsync(other, action, defaultExecutor());
    }

    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            Function<? super T, U> action, Executor executor) {
        return either(other).thenApplyAsync(action, executor);
    }

    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action,
            Executor executor) {
        return either(other).thenAcceptAsync(action, executor);
    }

    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, AT_ONCE);
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return anyOf(this, other.toCompletableFuture()).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> action) {
        return thenComposeAsync(action, AT_ONCE);
    }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> action) {
        return thenComposeAsync(action, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> action,
            Executor executor) {
        return after(Outcomes.SUCCESS, executor, action, (value, next) ->
                next.follow(action.apply(value).toCompletableFuture()));
    }

    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> action) {
        return handleAsync(action, AT_ONCE);
    }

    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> action) {
        return handleAsync(action, defaultExecutor());
    }

    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> action,
            Executor executor) {
        return after(Outcomes.ANY, executor, action, (value, next) -> next.succeed(action.apply(value, failure)));
    }

    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, AT_ONCE);
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, defaultExecutor());
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return after(Outcomes.ANY, executor, action, (value, next) -> observe(action, next));
    }

    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> action) {
        return exceptionallyAsync(action, AT_ONCE);
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> action) {
        return exceptionallyAsync(action, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> action, Executor executor) {
        return after(Outcomes.FAILURE, executor, action, (value, next) -> next.succeed(action.apply(failure)));
    }

    public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> action) {
        return exceptionallyComposeAsync(action, AT_ONCE);
    }

    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> action) {
        return exceptionallyComposeAsync(action, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> action,
            Executor executor) {
        return after(Outcomes.FAILURE, executor, action, (value, next) ->
                next.follow(action.apply(failure).toCompletableFuture()));
    }

    @Override
    public String toString() {
        String waiting = dependents.isEmpty() ? "Not completed" : "Not completed, " + dependents.size() + " dependents";
        return super.toString() + "["
                + (!isDone ? waiting : failure == null ? "Completed normally" : "Completed exceptionally: " + failure)
                + "]";
    }
}
