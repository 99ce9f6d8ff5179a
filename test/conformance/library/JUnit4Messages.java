import static org.junit.Assert.*;

import org.junit.Assume;

/** Each assertion passes or fails with its message. The expected output is that of JUnit 4.13. */
public class JUnit4Messages {
    public static void main(String[] args) {
        check(() -> assertEquals(1, 1L));
        check(() -> assertEquals("lives", 1, 2));
        check(() -> assertEquals((Object) 1, (Object) 1L));
        check(() -> assertEquals("null", null));
        check(() -> assertEquals("", 'a', (Object) 'b'));
        check(() -> assertEquals("name", "goblin", "gremlin"));
        check(() -> assertEquals("aa", "aaa"));
        check(() -> assertEquals("x".repeat(21) + "a" + "y".repeat(20), "x".repeat(21) + "b" + "y".repeat(20)));
        check(() -> assertEquals("x".repeat(20) + "a" + "y".repeat(21), "x".repeat(20) + "y".repeat(21)));
        check(() -> assertEquals(1.0, 1.0));
        check(() -> assertEquals(Double.NaN, Double.NaN, 0));
        check(() -> assertEquals(1f, 1.5f, 0.1f));
        check(() -> assertNotEquals(1, 1));
        check(() -> assertNotEquals("same", "a", "a"));
        check(() -> assertNotEquals(1.0, 1.05, 0.1));
        check(() -> assertTrue(false));
        check(() -> assertFalse("alive", true));
        check(() -> assertNull("a"));
        check(() -> assertNotNull(null));
        check(() -> assertSame("who", "a", 'b'));
        check(() -> assertNotSame(args, args));
        check(() -> assertArrayEquals(new int[] {1, 2}, new int[] {1, 3}));
        check(() -> assertArrayEquals("row", new long[] {1, 2}, new long[] {1}));
        check(() -> assertArrayEquals(new char[] {'a'}, new char[] {'b', 'c'}));
        check(() -> assertArrayEquals(new byte[0], new byte[1]));
        check(() -> assertArrayEquals(new String[][] {{"a"}, {"b"}}, new String[][] {{"a"}, {"c"}}));
        check(() -> assertArrayEquals(new int[][] {{1}}, new int[][] {{1, 2}}));
        check(() -> assertArrayEquals(new double[] {1, 2}, new double[] {1.05, 3}, 0.1));
        check(() -> assertArrayEquals(null, new boolean[0]));
        check(() -> assertArrayEquals(new boolean[0], null));
        check(() -> fail(assertThrows(NumberFormatException.class, () -> Integer.parseInt("x")).getMessage()));
        check(() -> assertThrows(Error.class, () -> Integer.parseInt("x")));
        check(() -> assertThrows("parse", Error.class, () -> Integer.parseInt("1")));
        check(() -> Assume.assumeTrue(false));
        check(() -> Assume.assumeFalse("not here", true));
        check(() -> Assume.assumeNoException(new Error("e")));
    }

    static void check(Runnable assertion) {
        try {
            assertion.run();
            System.out.println("passed");
        } catch (AssertionError | RuntimeException failure) {
            System.out.println(failure.getClass().getSimpleName() + " " + failure.getMessage());
        }
    }
}
