import org.junit.jupiter.api.*;

class PlayerTest {
    @Test
    void moves(int steps) { // error: unresolved-test-parameter
    }
}
