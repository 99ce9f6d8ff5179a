package features;

import core.Feature;
import core.World;
import java.util.ArrayList;
import java.util.List;

/** Tracks goals that are built from smaller goals. */
public class SampleQuests implements Feature {
    private static final int PATIENCE = 6;
    private static final int CROWD = 3;

    sealed interface Goal {}

    record Wait(int frames) implements Goal {}

    record Gather(int entities) implements Goal {}

    record Both(Goal first, Goal second) implements Goal {}

    private final List<Goal> open = new ArrayList<>();
    private final List<String> done = new ArrayList<>();

    public SampleQuests() {
        open.add(new Wait(PATIENCE));
        open.add(new Both(new Gather(CROWD), new Wait(2 * PATIENCE)));
    }

    private static boolean isMet(Goal goal, World world) {
        return switch (goal) {
            case Wait wait -> world.frame() >= wait.frames();
            case Gather gather -> world.entities.size() >= gather.entities();
            case Both(Goal first, Goal second) -> isMet(first, world) && isMet(second, world);
        };
    }

    private static String describe(Goal goal) {
        if (goal instanceof Both both) {
            return describe(both.first()) + " and " + describe(both.second());
        }
        return goal instanceof Wait(int frames) ? "wait " + frames : "gather";
    }

    @Override
    public void update(World world) {
        var goals = open.iterator();
        while (goals.hasNext()) {
            Goal goal = goals.next();
            if (isMet(goal, world)) {
                goals.remove();
                done.add(describe(goal));
                world.announce("Sample quest complete");
            }
        }
    }

    @Override
    public String report() {
        return done.isEmpty() ? "no quests" : String.join("; ", done);
    }
}
