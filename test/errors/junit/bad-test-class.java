import org.junit.jupiter.api.*;

class PlayerTest { // error: bad-test-class
    PlayerTest() {
    }

    PlayerTest(TestInfo info) {
    }

    @Test
    void moves() {
    }
}
