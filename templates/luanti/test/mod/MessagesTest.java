package mod;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void countsOneLamp() {
        assertEquals("Ann, one lamp has been placed.", Messages.lampCount("Ann", 1));
    }

    @Test
    void countsSeveralLamps() {
        assertEquals("Ann, 3 lamps have been placed.", Messages.lampCount("Ann", 3));
    }
}
