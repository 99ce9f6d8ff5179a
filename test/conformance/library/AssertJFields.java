import static org.assertj.core.api.Assertions.*;

import java.util.*;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.SoftAssertions;

/** Assertions on fields, soft ones and one's own. The expected output is that of AssertJ 3.14. */
public class AssertJFields {
    static class Item {
        private final String name;
        int[] stats = {1, 2};
        Map<String, Item> parts = new HashMap<>();
        Item owner = this;

        Item(String name) {
            this.name = name;
        }

        public String getLabel() {
            return "a " + name;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static class ItemAssert extends AbstractAssert<ItemAssert, Item> {
        ItemAssert(Item item) {
            super(item, ItemAssert.class);
        }

        ItemAssert isSharp() {
            if (actual.stats[0] < 5) {
                failWithMessage("Expected <%s> to be sharp", actual);
            }
            return myself;
        }
    }

    public static void main(String[] args) {
        Item axe = new Item("axe");
        Item twin = new Item("axe");
        Item bow = new Item("bow");
        axe.parts.put("head", new Item("iron"));
        twin.parts.put("head", new Item("iron"));
        check(() -> assertThat(axe).usingRecursiveComparison().isEqualTo(twin));
        check(() -> assertThat(axe).usingRecursiveComparison().ignoringFields("parts", "owner").isEqualTo(bow));
        check(() -> assertThat(List.of(axe, bow)).usingRecursiveFieldByFieldElementComparator().contains(twin));
        check(() -> assertThat(List.of(axe, bow)).extracting("name").containsExactly("axe", "bow"));
        check(() -> assertThat(List.of(axe, bow)).filteredOn("name", "bow").extracting("label", "owner.name")
                .containsExactly(tuple("a bow", "bow")));
        check(() -> assertThat(axe).hasFieldOrPropertyWithValue("owner.label", "a bow"));
        check(() -> new ItemAssert(axe).as("weapon").isNotNull().isSharp());

        SoftAssertions softly = new SoftAssertions();
        softly.assertThat(1).isZero().isNegative();
        softly.assertThat(List.of(axe)).extracting(Item::getLabel).contains("a bow");
        softly.assertThat("fine").isNotEmpty();
        System.out.println(softly.errorsCollected().size());
    }

    static void check(Runnable assertion) {
        try {
            assertion.run();
            System.out.println("passed");
        } catch (AssertionError failure) {
            // Moonbean does not list the settings of a recursive comparison.
            System.out.println(failure.getMessage().split("\nThe recursive comparison")[0].replace("\n", "\\n"));
        }
    }
}
