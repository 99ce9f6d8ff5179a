package shared;

/** Both sides have this class. It does not call the engine, so tests can run it. */
public class Score {
    /** The name of the RemoteEvent in default.project.json. */
    public static final String CHANGED = "ScoreChanged";

    private int coins;

    /** Returns the new total. */
    public int collect() {
        return ++coins;
    }

    public static String describe(int coins) {
        return coins + (coins == 1 ? " coin" : " coins");
    }
}
