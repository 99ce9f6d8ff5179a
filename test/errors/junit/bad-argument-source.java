import org.junit.jupiter.api.*;

class PlayerTest {
    @org.junit.jupiter.params.ParameterizedTest void moves(int steps) { // error: bad-argument-source
    }
}
