package moonbean.internal.regex;

/** How a quantifier chooses among the counts it allows. */
enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
}
