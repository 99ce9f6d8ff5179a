package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GreetingTest {
    @Test
    void greetsEveryone() {
        assertEquals("Hello, Ann and Bob!", Greeting.of("Ann", "Bob"));
    }

    @Test
    void greetsTheWorldWhenNobodyIsNamed() {
        assertEquals("Hello, world!", Greeting.of());
    }
}
