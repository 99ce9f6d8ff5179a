package shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ScoreTest {
    private final Score score = new Score();

    @Test
    void startsWithOneCoin() {
        assertEquals("1 coin", Score.describe(score.collect()));
    }

    @Test
    void addsUp() {
        score.collect();
        assertEquals("2 coins", Score.describe(score.collect()));
    }
}
