import org.junit.jupiter.api.*;

class PlayerTest {
    @Test
    void saves(org.junit.jupiter.api.TestReporter reporter) { // error: unsupported-junit
    }

    @TestTemplate // error: unsupported-junit
    void loads() {
    }
}
