package platformer.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import lua.love.LoveEngine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import platformer.rules.Happening.Kind;

class AttemptTest {
    private final Progress progress = new Progress();
    private final List<Kind> happenings = new ArrayList<>();

    @BeforeAll
    static void needsPhysics() {
        assumeTrue(LoveEngine.isPresent(), "run these with --lua love");
    }

    @Test
    void collectsAStarOnlyOnce() {
        runRight("@.*.\n####");
        runRight("@.*.\n####");
        assertEquals(1, happenings.stream().filter(Kind.STAR::equals).count());
        assertEquals(1, progress.starCount());
    }

    @Test
    void startsAtTheLanternAfterAFall() {
        String level = "@.L.^.\n######";
        assertEquals(Attempt.Phase.FALLEN, runRight(level).phase());
        assertEquals(1, progress.falls());
        assertEquals(new Cell(2, 0).centerX(), begin(level).hero.body.getX(), 0.01);
    }

    @Test
    void fallsIntoAPitButNotThroughABridge() {
        assertEquals(Attempt.Phase.FALLEN, runRight("@......R\n##....##\n##....##").phase());
        assertEquals(Attempt.Phase.WON, runRight("@......R\n##====##\n##....##").phase());
    }

    @Test
    void pushesACrate() {
        assertTrue(runRight("@.C...\n######").crates.getFirst().getX() > new Cell(5, 0).left());
    }

    @Test
    void jumpsThreeCellsHighUnlessTheKeyIsReleased() {
        assertEquals(3, (int) jumpHeight(false));
        assertEquals(1, (int) jumpHeight(true));
    }

    private Attempt begin(String level) {
        return new Attempt(new Level(level), progress, happening -> happenings.add(happening.kind()));
    }

    private Attempt runRight(String level) {
        Attempt attempt = begin(level);
        attempt.update(3, 1);
        return attempt;
    }

    /** In cells. */
    private double jumpHeight(boolean isReleased) {
        Attempt attempt = begin("@\n#");
        attempt.update(0.5, 0);
        double ground = attempt.hero.body.getY();
        attempt.hero.pressJump();
        attempt.update(0.05, 0);
        if (isReleased) {
            attempt.hero.releaseJump();
        }
        while (attempt.hero.body.getLinearVelocity().y() < 0) {
            attempt.update(0.01, 0);
        }
        return (ground - attempt.hero.body.getY()) / Cell.SIZE;
    }
}
