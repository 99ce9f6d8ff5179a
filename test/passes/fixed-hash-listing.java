import java.util.*;

// The pass changes a method of HashMap. It must list Id, Pair and Name alone.
class Test {
    static Set<Object> keepsKeys() {
        Id id = new Id(1);
        Renamed renamed = new Renamed();
        renamed.name = "orc";
        Party party = new Party(List.of());
        return new HashSet<>(List.of(id, new Pair(id, id), new Name("orc"), party, renamed, new Counting()));
    }

    private record Id(int number) {}

    private record Pair(Id first, Id second) {}

    private record Party(List<Id> members) {}

    private static final class Name {
        private String text;

        Name(String text) {
            this.text = text;
        }

        public boolean equals(Object other) {
            return other != null && getClass() == other.getClass() && Objects.equals(text, ((Name) other).text);
        }

        public int hashCode() {
            return text == null ? 0 : text.hashCode();
        }
    }

    private static final class Renamed {
        private String name = "";

        public int hashCode() {
            return name.hashCode();
        }
    }

    private static final class Counting {
        private static int calls;

        public int hashCode() {
            return calls++;
        }
    }
}
