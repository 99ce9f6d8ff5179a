import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.*;
import org.hamcrest.BaseMatcher;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Description;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.TypeSafeMatcher;
import org.junit.Assert;
import org.junit.Assume;

/** Each matcher is tried on values that pass and fail. The expected output is that of Hamcrest 2.2 and JUnit 4.13. */
@SuppressWarnings({"unchecked", "deprecation"})
public class HamcrestMessages {
    record Orc(int health) {}

    static class Alive extends TypeSafeMatcher<Orc> {
        protected boolean matchesSafely(Orc orc) { return orc.health() > 0; }
        public void describeTo(Description description) { description.appendText("alive"); }
    }

    static class Wounded extends TypeSafeDiagnosingMatcher<Orc> {
        protected boolean matchesSafely(Orc orc, Description mismatch) {
            mismatch.appendText("had ").appendValue(orc.health());
            return orc.health() < 5;
        }
        public void describeTo(Description description) { description.appendValueList("one of ", " or ", ".", 1, 2L); }
    }

    static Matcher<Orc> health(Matcher<? super Integer> wanted) {
        return new FeatureMatcher<Orc, Integer>(wanted, "an orc with health", "health") {
            protected Integer featureValueOf(Orc orc) { return orc.health(); }
        };
    }

    static void tryOn(Matcher<?> matcher, Object... values) {
        System.out.println(matcher);
        for (Object value : values) {
            Description mismatch = new StringDescription();
            boolean passes = matcher.matches(value);
            if (!passes) matcher.describeMismatch(value, mismatch);
            System.out.println("  " + (passes ? "passes" : mismatch));
        }
    }

    static void check(Runnable assertion) {
        try {
            assertion.run();
            System.out.println("passes");
        } catch (AssertionError | RuntimeException failure) {
            System.out.println(failure.getClass().getSimpleName() + ": " + failure.getMessage());
        }
    }

    public static void main(String[] args) {
        List<Integer> none = List.of(), one = List.of(1), three = List.of(1, 2, 3);
        tryOn(equalTo(1), 1, 1L, (short) 1, (byte) 1, 1f, 1.0, 'c', '\n', null, true, new int[] {1, 2});
        tryOn(equalTo("a\tb"), "say \"hi\"", "C:\\games", "line\r");
        tryOn(is(new int[][] {{1}, {2}}), new int[][] {{1}, {2}}, new int[][] {{1}, {3}}, new String[] {"a", null});
        tryOn(is(not(nullValue())), 1, null);
        tryOn(not("a"), "a", "b");
        tryOn(nullValue(), null, 1);
        tryOn(notNullValue(Orc.class), null, 1);
        tryOn(sameInstance(three), three, new ArrayList<>(three));
        tryOn(instanceOf(Number.class), 1, "a", null);
        tryOn(isA(String.class), "a", 1);
        tryOn(any(int.class), 1, "a");
        tryOn(anything(), null, 1);
        tryOn(allOf(startsWith("a"), endsWith("z")), "az", "bz", "ab", null, 1);
        tryOn(anyOf(is(1), is(2), is(3)), 2, 4);
        tryOn(both(greaterThan(1)).and(lessThan(4)).and(not(3)), 2, 1, 3, null);
        tryOn(either(is(1)).or(is(2)), 2, 3);
        tryOn(describedAs("near %0 or %1", is(1), 1, "x"), 1, 2);
        tryOn(containsString("b"), "abc", "x");
        tryOn(containsStringIgnoringCase("B"), "abc", "x");
        tryOn(startsWithIgnoringCase("A"), "abc", "x");
        tryOn(endsWithIgnoringCase("C"), "abc", "x");
        tryOn(equalToIgnoringCase("AB"), "ab", "x");
        tryOn(emptyString(), "", "x", null);
        tryOn(emptyOrNullString(), "", "x", null);
        tryOn(blankString(), " ", "x", null);
        tryOn(blankOrNullString(), " ", "x", null);
        tryOn(matchesPattern("a+"), "aa", "ab");
        tryOn(hasToString("1"), 1, 2, null);
        tryOn(closeTo(1, 0.25), 1.25, 2.0, 0.5, 1);
        tryOn(greaterThan(1), 2, 1, 0, null);
        tryOn(greaterThanOrEqualTo("b"), "b", "a");
        tryOn(lessThan(1.0), 0.0, 2.0);
        tryOn(lessThanOrEqualTo(1L), 1L, 2L);
        tryOn(comparesEqualTo(1), 1, 2);
        tryOn(hasItem(2), three, one, none, List.of(4, 5), null, 1);
        tryOn(hasItems(3, 1), three, one);
        tryOn(hasItems(greaterThan(2), lessThan(2)), three, one);
        tryOn(everyItem(lessThan(3)), one, none, three);
        tryOn(contains(1, 2), List.of(1, 2), List.of(2, 1), one, three, none);
        tryOn(contains(lessThan(2)), one, List.of(5));
        tryOn(containsInAnyOrder(2, 1), List.of(1, 2), one, three, List.of(4, 1), none);
        tryOn(hasSize(1), one, three, null);
        tryOn(hasSize(greaterThan(1)), one, three);
        tryOn(empty(), none, one);
        tryOn(emptyIterable(), none, three);
        tryOn(iterableWithSize(1), one, three);
        tryOn(in(three), 1, 4);
        tryOn(oneOf("a", "b"), "a", "c");
        tryOn(arrayWithSize(1), new String[1], new String[0]);
        tryOn(emptyArray(), new String[1], new String[0]);
        tryOn(arrayContaining(1, 2), new Integer[] {1, 2}, new Integer[] {2, 1});
        tryOn(arrayContainingInAnyOrder(1, 2), new Integer[] {2, 1}, new Integer[] {2, 3});
        tryOn(hasItemInArray(1), new Integer[] {2, 1}, new Integer[] {2, 3});
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
        tryOn(hasEntry("a", 1), map, Map.of("a", 2));
        tryOn(hasKey("c"), map, Map.of("c", 2));
        tryOn(hasValue(greaterThan(2)), map, Map.of("c", 3));
        tryOn(aMapWithSize(1), map, Map.of("c", 3));
        tryOn(anEmptyMap(), map, Map.of());
        tryOn(new Alive(), new Orc(1), new Orc(0), null, "orc");
        tryOn(new Wounded(), new Orc(1), new Orc(9), null, "orc");
        tryOn(health(is(3)), new Orc(3), new Orc(4), null, "orc");
        tryOn(new BaseMatcher<Object>() {
            public boolean matches(Object value) { return false; }
            public void describeTo(Description description) { description.appendList("(", ";", ")", List.of(is(1), is(2))); }
        }, 1, "a");

        check(() -> assertThat(three, both(hasItem(1)).and(hasItem(2))));
        check(() -> assertThat(new Orc(0), is(new Alive())));
        check(() -> assertThat("why", "a", CoreMatchers.is("b")));
        check(() -> assertThat("why", false));
        check(() -> assertThat(map.keySet(), containsInAnyOrder("b", "a")));
        check(() -> assertThat(map, allOf(hasKey("a"), not(hasEntry("b", 5)))));
        check(() -> Assert.assertThat(1 + 1, CoreMatchers.equalTo(3)));
        check(() -> Assert.assertThat("why", three, CoreMatchers.everyItem(is(1))));
        check(() -> Assume.assumeThat(1, is(2)));
        check(() -> Assume.assumeThat("why", "a", is("b")));
    }
}
