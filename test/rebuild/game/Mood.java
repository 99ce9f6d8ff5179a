public enum Mood {
    CALM, ANGRY
}
