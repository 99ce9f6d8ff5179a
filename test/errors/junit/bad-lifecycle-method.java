import org.junit.jupiter.api.*;

class PlayerTest {
    @BeforeAll void start() { // error: bad-lifecycle-method
    }

    @Test
    void moves() {
    }
}
