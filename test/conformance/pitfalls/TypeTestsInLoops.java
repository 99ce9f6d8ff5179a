import java.util.ArrayList;
import java.util.List;

/** What a loop reads of a value that it does not change must still wait for the type test or cast before it. */
public class TypeTestsInLoops {
    static class Vec {
        int x = 3;
    }

    static Object seen;

    static int tested(Object value, int rounds) {
        if (value == null) {
            return -1;
        }
        seen = value;
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            if (value instanceof Vec vec) {
                sum += vec.x;
            }
            if (value instanceof int[]) {
                sum += ((int[]) value).length;
            }
            if (value instanceof String) {
                sum += ((String) value).length() + ((String) value).charAt(i);
            }
            if (value instanceof ArrayList<?> list) {
                sum += list.size();
            }
        }
        return sum;
    }

    static int castToVec(Object value, int rounds) {
        if (value == null) {
            return -1;
        }
        seen = value;
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            System.out.print("round ");
            sum += ((Vec) value).x;
        }
        return sum;
    }

    static int castToString(Object value, int rounds) {
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            System.out.print("round ");
            sum += ((String) value).charAt(i);
        }
        return sum;
    }

    public static void main(String[] args) {
        Object[] values = {new Vec(), 1, 2L, 1.5, true, 'c', "text", "é😀", new int[2], new ArrayList<>(List.of(1))};
        for (Object value : values) {
            for (int rounds = 0; rounds <= 2; rounds += 2) {
                System.out.print(tested(value, rounds) + " " + (seen == value) + " ");
                try {
                    System.out.print(castToVec(value, rounds) + " ");
                } catch (ClassCastException e) {
                    System.out.print("no Vec ");
                }
                try {
                    System.out.println(castToString(value, rounds));
                } catch (ClassCastException e) {
                    System.out.println("no String");
                }
            }
        }
    }
}
