package platformer.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelTest {
    private final Level level = new Level("""
            .@.*#
            ##.##
            """);

    @Test
    void findsTilesByColumnAndRow() {
        assertEquals(new Cell(1, 0), level.start());
        assertEquals(Tile.STAR, level.at(3, 0));
        assertEquals(Tile.AIR, level.at(-1, 9));
    }

    @Test
    void joinsTilesOnlyWithinARow() {
        List<Level.Run> runs = List.of(
                new Level.Run(new Cell(4, 0), 1), new Level.Run(new Cell(0, 1), 2), new Level.Run(new Cell(3, 1), 2));
        assertEquals(runs, level.runsOf(Tile.GROUND));
    }

    @ParameterizedTest
    @CsvSource({
        "@./#?, line 2 has the unknown symbol ?",
        "@./#, line 2 is not as long as the first",
        "../##, a level needs exactly one @",
    })
    void explainsAMistake(String rows, String message) {
        String text = rows.replace('/', '\n');
        assertEquals(message, assertThrows(IllegalArgumentException.class, () -> new Level(text)).getMessage());
    }
}
