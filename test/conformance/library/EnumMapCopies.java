import java.util.*;

/** A copy shares nothing with its original, and keeps a key whose value is null. */
public class EnumMapCopies {
    enum Slot { HEAD, HAND, FEET }

    public static void main(String[] args) {
        EnumMap<Slot, String> worn = new EnumMap<>(Slot.class);
        worn.put(Slot.FEET, null);
        worn.put(Slot.HEAD, "cap");
        Map<Slot, String> asMap = worn, sorted = new TreeMap<>(worn);
        for (var copy : List.of(worn.clone(), new EnumMap<>(worn), new EnumMap<>(asMap), new EnumMap<>(sorted))) {
            copy.put(Slot.HAND, "axe");
            copy.remove(Slot.HEAD);
            System.out.println(copy + " " + copy.size() + " " + worn);
        }
        EnumSet<Slot> used = EnumSet.of(Slot.HAND), more = used.clone();
        more.add(Slot.HEAD);
        System.out.println(used + " " + more);
    }
}
