import java.util.ArrayList;
import java.util.List;

public class Book {
    final List<Spell> spells = new ArrayList<>();

    void learn(int bonus) {
        spells.add(power -> power + bonus);
    }

    Object anything() {
        return new Point(1, 2);
    }

    Mood mood() {
        return Mood.ANGRY;
    }

    int total() {
        int sum = 0;
        for (Spell spell : spells) {
            sum += spell.cast(sum);
        }
        return sum;
    }
}
