import org.junit.*;
import org.junit.rules.TestName;

class PlayerTest {
    @Rule TestName name = new TestName(); // error: bad-test-rule

    @Test public void moves() {
    }
}
