package moonbean.internal.regex;

/** Nodes that match one after another. Linking leaves only the parts. */
final class Sequence extends Node {
    private final Node[] parts;

    Sequence(Node[] parts) {
        this.parts = parts;
        for (Node part : parts) {
            shortest += part.shortest;
            longest += part.longest;
            measurable &= part.measurable;
            rigid &= part.rigid;
        }
    }

    @Override
    Node link(Node successor) {
        Node entry = successor;
        for (int i = parts.length - 1; i >= 0; i--) {
            entry = parts[i].link(entry);
        }
        return entry;
    }
}
