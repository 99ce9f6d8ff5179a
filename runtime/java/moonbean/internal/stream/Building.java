package moonbean.internal.stream;

/** What the builders of the four kinds of stream share. */
abstract class Building {
    private Buffer buffer = new Buffer();

    final Buffer open() {
        if (buffer == null) {
            throw new IllegalStateException();
        }
        return buffer;
    }

    final Flow seal() {
        Flow flow = new Flow(Sources.over(open()));
        buffer = null;
        return flow;
    }
}
