class Scores {
    interface Scorer<N extends CharSequence> {
        int score(N value);
    }

    Scorer<?> scorer = (Integer value) -> value; // error: unimplementable-interface
}
