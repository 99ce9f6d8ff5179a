import org.junit.jupiter.api.*;

class PlayerTest {
    @RepeatedTest(0) void moves() { // error: bad-test-method
    }
}
