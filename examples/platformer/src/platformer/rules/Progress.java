package platformer.rules;

import java.util.LinkedHashSet;
import java.util.Set;

/** All that is saved. The names of the fields are those in the players' files. */
public class Progress {
    private final Set<Cell> stars = new LinkedHashSet<>();
    private Cell lantern;
    private int falls;
    private double seconds;

    public void collect(Cell star) {
        stars.add(star);
    }

    public boolean hasCollected(Cell star) {
        return stars.contains(star);
    }

    public int starCount() {
        return stars.size();
    }

    public void light(Cell lantern) {
        this.lantern = lantern;
    }

    public boolean isLit(Cell lantern) {
        return lantern.equals(this.lantern);
    }

    /** At the lantern that was lit last, unless the level has changed since the save and has none there. */
    public Cell startIn(Level level) {
        return level.cellsOf(Tile.LANTERN).contains(lantern) ? lantern : level.start();
    }

    public void countFall() {
        falls++;
    }

    public int falls() {
        return falls;
    }

    public void addTime(double dt) {
        seconds += dt;
    }

    public String clock() {
        return String.format("%d:%02d", (int) seconds / 60, (int) seconds % 60);
    }
}
