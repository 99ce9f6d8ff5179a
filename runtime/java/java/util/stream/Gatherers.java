package java.util.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The standard gatherers, less the one that needs threads. */
public final class Gatherers {
    private Gatherers() {
    }

    public static <T> Gatherer<T, ?, List<T>> windowFixed(int windowSize) {
        return windows(windowSize, false);
    }

    public static <T> Gatherer<T, ?, List<T>> windowSliding(int windowSize) {
        return windows(windowSize, true);
    }

    private static <T> Gatherer<T, ?, List<T>> windows(int size, boolean sliding) {
        if (size < 1) {
            throw new IllegalArgumentException("'windowSize' must be greater than zero");
        }
        Gatherer.Integrator.Greedy<Window<T>, T, List<T>> add = (window, element, downstream) -> {
            List<T> elements = window.elements;
            elements.add(element);
            window.unsent = elements.size() < size;
            if (window.unsent) {
                return true;
            }
            window.elements = sliding ? new ArrayList<T>(elements.subList(1, size)) : new ArrayList<T>();
            return downstream.push(elements.stream().toList());
        };
        return Gatherer.<T, Window<T>, List<T>>ofSequential(() -> new Window<T>(), add, (window, downstream) -> {
            if (window.unsent && !downstream.isRejecting()) {
                downstream.push(window.elements.stream().toList());
            }
        });
    }

    public static <T, R> Gatherer<T, ?, R> fold(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> folder) {
        Objects.requireNonNull(initial, "'initial' must not be null");
        Objects.requireNonNull(folder, "'folder' must not be null");
        Gatherer.Integrator.Greedy<Running<R>, T, R> add = (running, element, downstream) -> {
            running.value = folder.apply(running.value, element);
            return true;
        };
        return Gatherer.<T, Running<R>, R>ofSequential(
                () -> new Running<R>(initial.get()), add, (running, downstream) -> downstream.push(running.value));
    }

    public static <T, R> Gatherer<T, ?, R> scan(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> scanner) {
        Objects.requireNonNull(initial, "'initial' must not be null");
        Objects.requireNonNull(scanner, "'scanner' must not be null");
        Gatherer.Integrator.Greedy<Running<R>, T, R> add = (running, element, downstream) -> {
            running.value = scanner.apply(running.value, element);
            return downstream.push(running.value);
        };
        return Gatherer.<T, Running<R>, R>ofSequential(() -> new Running<R>(initial.get()), add);
    }

    private static final class Window<T> {
        List<T> elements = new ArrayList<>();
        boolean unsent;
    }

    private static final class Running<R> {
        R value;

        Running(R value) {
            this.value = value;
        }
    }
}
