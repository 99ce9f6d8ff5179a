package platformer.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lua.data.Json;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final Level level = new Level("@*L");
    private final Progress progress = new Progress();

    @Test
    void survivesASave() {
        progress.collect(new Cell(1, 0));
        progress.light(new Cell(2, 0));
        progress.addTime(65.5);
        Progress loaded = Json.read(Json.write(progress), Progress.class);
        assertTrue(loaded.hasCollected(new Cell(1, 0)));
        assertEquals(new Cell(2, 0), loaded.startIn(level));
        assertEquals("1:05", loaded.clock());
    }

    @Test
    void startsOverIfItsLanternIsGone() {
        progress.light(new Cell(7, 7));
        assertEquals(level.start(), progress.startIn(level));
    }
}
