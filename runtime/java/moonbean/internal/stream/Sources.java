package moonbean.internal.stream;

import java.util.Iterator;
import java.util.Objects;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import moonbean.internal.Raw;

/** The sources that streams of any kind are made from. */
final class Sources {
    private Sources() {
    }

    static Source over(Object[] array, int from, int to) {
        return new Indexed(from, to) {
            @Override
            Object take() {
                return index < end ? array[index++] : END;
            }

            @Override
            void drain(Stage stage) {
                for (int i = index, stop = end; i < stop; i++) {
                    if (!stage.accept(array[i])) {
                        return;
                    }
                }
            }
        };
    }

    static Source over(int[] array, int from, int to) {
        return new Indexed(from, to) {
            @Override
            Object take() {
                return index < end ? Element.ofInt(array[index++]) : END;
            }

            @Override
            void drain(Stage stage) {
                for (int i = index, stop = end; i < stop; i++) {
                    if (!stage.accept(Element.ofInt(array[i]))) {
                        return;
                    }
                }
            }
        };
    }

    static Source over(long[] array, int from, int to) {
        return new Indexed(from, to) {
            @Override
            Object take() {
                return index < end ? Element.ofLong(array[index++]) : END;
            }

            @Override
            void drain(Stage stage) {
                for (int i = index, stop = end; i < stop; i++) {
                    if (!stage.accept(Element.ofLong(array[i]))) {
                        return;
                    }
                }
            }
        };
    }

    static Source over(double[] array, int from, int to) {
        return new Indexed(from, to) {
            @Override
            Object take() {
                return index < end ? Element.ofDouble(array[index++]) : END;
            }

            @Override
            void drain(Stage stage) {
                for (int i = index, stop = end; i < stop; i++) {
                    if (!stage.accept(Element.ofDouble(array[i]))) {
                        return;
                    }
                }
            }
        };
    }

    static Source over(Buffer buffer) {
        return new Indexed(0, buffer.size) {
            @Override
            Object take() {
                return index < end ? Raw.get(buffer.elements, ++index) : END;
            }

            @Override
            void drain(Stage stage) {
                for (int i = index, stop = end; i < stop; i++) {
                    if (!stage.accept(Raw.get(buffer.elements, i + 1))) {
                        return;
                    }
                }
            }
        };
    }

    /** Spends a stream, which may be of a class that the user wrote. */
    static Flow flowOf(BaseStream<?, ?> stream) {
        if (stream instanceof Pipeline<?, ?> own) {
            return own.use();
        }
        Iterator<?> iterator = stream.iterator();
        return new Flow(new Source() {
            @Override
            Object take() {
                if (!iterator.hasNext()) {
                    return END;
                }
                Object element = iterator.next();
                if (stream instanceof LongStream) {
                    return Element.ofLong((Long) element);
                }
                return stream instanceof DoubleStream ? Element.ofDouble((Double) element) : element;
            }
        });
    }

    static Flow concat(BaseStream<?, ?> a, BaseStream<?, ?> b) {
        Objects.requireNonNull(a);
        Objects.requireNonNull(b);
        Flow front = flowOf(a);
        Flow back = flowOf(b);
        Flow joined = new Flow(new Source() {
            private boolean inFront = true;

            @Override
            Object take() {
                if (inFront) {
                    Object element = front.take();
                    if (element != END) {
                        return element;
                    }
                    inFront = false;
                }
                return back.take();
            }

            @Override
            void drain(Stage stage) {
                // The JVM pulls here only when it may have to stop, and side effects show the difference.
                if (stage.mayStop()) {
                    super.drain(stage);
                } else {
                    front.pour(stage);
                    back.pour(stage);
                }
            }

            @Override
            long size() {
                long frontSize = front.size();
                long backSize = back.size();
                return frontSize < 0 || backSize < 0 ? -1 : Math.max(-1, frontSize + backSize);
            }
        });
        joined.ordered = front.ordered && back.ordered;
        joined.parallel = a.isParallel() || b.isParallel();
        if (!(closesSilently(a) && closesSilently(b))) {
            joined.closeAction = () -> Flow.runBoth(a::close, b::close);
        }
        return joined;
    }

    private static boolean closesSilently(BaseStream<?, ?> stream) {
        return stream instanceof Pipeline<?, ?> own && own.flow.closeAction == null;
    }

    static Flow ascending(Source source) {
        Flow flow = new Flow(source);
        flow.sorted = true;
        flow.distinct = true;
        return flow;
    }

    private abstract static class Indexed extends Source {
        int index;
        final int end;

        Indexed(int from, int to) {
            index = from;
            end = to;
        }

        @Override
        final long size() {
            return end - index;
        }
    }
}
