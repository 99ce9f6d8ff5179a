package features;

import core.Entity;
import core.Feature;
import core.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps a table of the best rounds. */
public class SampleScores implements Feature {
    private static final int SHOWN = 2;
    private static final int THRESHOLD = 10;

    private static final class Score {
        private final String player;
        private final int points;

        Score(String player, int points) {
            this.player = player;
            this.points = points;
        }

        String getPlayer() {
            return player;
        }

        int getPoints() {
            return points;
        }

        @Override
        public String toString() {
            return String.format("%-4s%5d", player, points);
        }
    }

    private final List<Score> scores = new ArrayList<>();

    @Override
    public void update(World world) {
        int points = world.entities.stream().filter(entity -> entity.health() > THRESHOLD).mapToInt(Entity::health).sum();
        scores.add(new Score("P" + world.frame() % 4, points));
    }

    @Override
    public String report() {
        return scores.stream()
                .sorted(Comparator.comparingInt(Score::getPoints).reversed().thenComparing(Score::getPlayer))
                .limit(SHOWN)
                .map(Score::toString)
                .collect(Collectors.joining(" | "));
    }
}
