package java.time;

/** A zone such as {@code UTC} or {@code GMT+02:00}. */
final class ZoneRegion extends ZoneId {
    private final String id;
    private final ZoneOffset offset;

    ZoneRegion(String id, ZoneOffset offset) {
        this.id = id;
        this.offset = offset;
    }

    public String getId() {
        return id;
    }

    ZoneOffset offset() {
        return offset;
    }
}
