package moonbean.internal.stream;

import moonbean.internal.Raw;

/** A source and the chain of stages behind it, shared by all the streams of one pipeline. */
final class Flow extends Source {
    private final Source source;
    private Stage first;
    private Stage last;

    /** What is known of the elements at the end of the chain; the JVM skips a stage that would change nothing. */
    boolean sorted;
    boolean distinct;
    boolean ordered = true;
    boolean sized = true;
    boolean parallel;
    Runnable closeAction;

    /** Holds what one element of the source turned into, when the flow is pulled instead of run. */
    private Buffer pending;
    private int taken;
    private boolean wanting;
    private boolean finished;

    Flow(Source source) {
        this.source = source;
    }

    Flow add(Stage stage) {
        if (last == null) {
            first = stage;
        } else {
            last.next = stage;
        }
        last = stage;
        return this;
    }

    /** Adds a stage that may drop any element. */
    Flow filter(Stage stage) {
        sized = false;
        return add(stage);
    }

    /** Adds a stage that passes on other elements than it is given. */
    Flow transform(Stage stage) {
        sorted = false;
        distinct = false;
        return add(stage);
    }

    Flow sort(Sorting stage, boolean natural) {
        if (!(natural && sorted)) {
            add(stage);
        }
        sorted = natural;
        ordered = true;
        return this;
    }

    void run(Stage terminal) {
        add(terminal);
        if (first.opens()) {
            source.drain(first);
        }
        first.finish();
    }

    /** Pushes all elements, without buffering, to a stage of another flow. */
    void pour(Stage stage) {
        run(new Stage() {
            @Override
            boolean accept(Object element) {
                return stage.accept(element);
            }
        });
    }

    @Override
    Object take() {
        if (pending == null) {
            if (first == null) {
                return source.take();
            }
            pending = new Buffer();
            add(pending);
            wanting = first.opens();
        }
        while (taken == pending.size) {
            if (finished) {
                return END;
            }
            taken = 0;
            pending.size = 0;
            Object element = wanting ? source.take() : END;
            if (element == END) {
                finished = true;
                first.finish();
            } else {
                wanting = first.accept(element);
            }
        }
        return Raw.get(pending.elements, ++taken);
    }

    @Override
    long size() {
        if (!sized) {
            return -1;
        }
        long size = source.size();
        for (Stage stage = first; stage != pending && size >= 0; stage = stage.next) {
            size = stage.sizeAfter(size);
        }
        return size;
    }

    void onClose(Runnable action) {
        Runnable earlier = closeAction;
        closeAction = earlier == null ? action : () -> runBoth(earlier, action);
    }

    static void runBoth(Runnable earlier, Runnable later) {
        try {
            earlier.run();
        } catch (Throwable failure) {
            try {
                later.run();
            } catch (Throwable another) {
                if (another != failure) {
                    failure.addSuppressed(another);
                }
            }
            throw failure;
        }
        later.run();
    }
}
