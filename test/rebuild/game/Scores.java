public class Scores {
    static final int TOP = Rules.BONUS + 1;

    static int wait(Object found) {
        if (!(found instanceof String text)) {
            while (Rules.FOREVER) {
                Rules.level++;
            }
        }
        return text.length();
    }
}
