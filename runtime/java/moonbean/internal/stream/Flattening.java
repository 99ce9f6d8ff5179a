package moonbean.internal.stream;

import java.util.stream.BaseStream;

/** Passes on the elements of one inner stream after another, and closes each. */
abstract class Flattening extends Stage {
    private boolean refused;

    abstract BaseStream<?, ?> expand(Object element);

    @Override
    final boolean accept(Object element) {
        BaseStream<?, ?> inner = expand(element);
        if (inner instanceof Pipeline<?, ?> own && own.flow.closeAction == null) {
            // With nothing to close, the cost of a protected call is saved.
            relay(own.use());
        } else if (inner != null) {
            relayAndClose(inner);
        }
        return !refused;
    }

    /** A method with a {@code try} is not inlined, so this is not part of {@code accept}. */
    private void relayAndClose(BaseStream<?, ?> inner) {
        try (inner) {
            relay(Sources.flowOf(inner));
        }
    }

    private void relay(Flow inner) {
        Stage target = next;
        inner.run(new Stage() {
            @Override
            boolean accept(Object element) {
                if (refused || !target.accept(element)) {
                    refused = true;
                    return false;
                }
                return true;
            }

            @Override
            boolean mayStop() {
                return target.mayStop();
            }
        });
    }
}
