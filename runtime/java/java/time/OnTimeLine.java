package java.time;

/** A date and time with an offset. */
interface OnTimeLine {
    Instant toInstant();
}
