package game;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class OdometerTest {
    private final Odometer odometer = new Odometer();

    @Test
    void startsAtZero() {
        assertEquals("0 m", odometer.reading());
    }

    @Test
    void countsWholeMetres() {
        odometer.add(40);
        odometer.add(40);
        assertEquals("2 m", odometer.reading());
    }
}
