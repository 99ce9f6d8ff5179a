package platformer.rules;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class JumpTimerTest {
    private static final double MOMENT = JumpTimer.GRACE_SECONDS / 4;

    private final JumpTimer timer = new JumpTimer();

    @Test
    void remembersAPressUntilLanding() {
        timer.press();
        assertFalse(timer.update(MOMENT, false));
        assertTrue(timer.update(MOMENT, true));
    }

    @Test
    void forgetsAnOldPress() {
        timer.press();
        timer.update(1, false);
        assertFalse(timer.update(MOMENT, true));
    }

    @Test
    void allowsOneJumpJustPastAnEdge() {
        timer.update(MOMENT, true);
        timer.press();
        assertTrue(timer.update(MOMENT, false));
        timer.press();
        assertFalse(timer.update(MOMENT, false));
    }
}
