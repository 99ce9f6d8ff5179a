package java.time.format;

/** One part of a formatter. */
interface Element {
    /** Says false when the value lacks something that an optional section needs. */
    boolean print(Printing printing);

    /** Gives the position after the part, or the complement of the position of an error. */
    int parse(Parsed parsed, String text, int at);
}
