public class Boss extends Monster {
    int size = 2;
    static final int LIVES = Rules.LIVES;

    Rules rules() {
        return null;
    }
}
