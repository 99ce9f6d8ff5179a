package game;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PlayerTest {
    private final Player player = new Player(640, 480);

    @Test
    void movesAtItsSpeed() {
        player.move(1, 0, 0.5);
        assertEquals(320 + Player.SPEED / 2, player.x);
    }

    @Test
    void stopsAtTheEdge() {
        player.move(0, -1, 60);
        assertEquals(Player.RADIUS, player.y);
    }
}
