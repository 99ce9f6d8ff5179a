import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Loops that are nearly, or only just, of a shape that the optimiser rewrites. */
public class LoopShapes {
    static class Box {
        int size;
        Box next;
    }

    record Pair(String name, int[] cells) {}

    static int strides(int step, int limit) {
        int rounds = 0;
        if (step > 0 && step < 1000 && limit < 1000) {
            for (int k = step; k <= limit; k += step) {
                rounds += k;
            }
        }
        for (int k = Integer.MAX_VALUE - 5; k > 0 && rounds < 10000; k += step) {
            rounds++;
        }
        return rounds;
    }

    static int untilEqual(int from, int to) {
        int rounds = 0;
        for (int i = from; i != to && rounds < 50; i++) {
            rounds++;
        }
        return rounds;
    }

    static int guarded(Box box, int limit) {
        int rounds = 0;
        for (int i = 0; box != null && i < box.size; i++) {
            rounds++;
        }
        for (int i = 0; limit > 0 && i < limit; i++) {
            rounds++;
        }
        boolean found = false;
        for (int i = 0; !found && i < limit; i++) {
            found = i == 2;
            rounds += 100;
        }
        return rounds;
    }

    static boolean has(int[] values, int sought) {
        for (int value : values) {
            if (value == sought) {
                return true;
            }
        }
        return false;
    }

    static String search(int[] values) {
        String found = "";
        for (int i = 0; i < 6; i++) {
            if (has(values, i)) {
                if (i == 4) {
                    break;
                }
                found += i;
                continue;
            }
            found += "-";
        }
        return found;
    }

    static int aliases(Box given) {
        Box made = new Box();
        given.next = made;
        Box same = given.next;
        int total = 0;
        for (int i = 0; i < 3; i++) {
            made.size++;
            total += same.size * 10 + given.size;
        }
        Box last = null;
        for (int i = 0; i < 3; i++) {
            Box box = new Box();
            box.next = last;
            box.size = i;
            last = box;
        }
        return total * 10 + last.next.size;
    }

    static void parts(String name, int size) {
        int[] cells = new int[size];
        Pair pair = new Pair(name, cells);
        System.out.println(List.of(pair).size());
        name = "other";
        size++;
        System.out.println(pair.name() + pair.cells().length + cells.length + name + size);
    }

    static void lists(List<Integer> numbers) {
        for (int removed = 0; removed < 4; removed++) {
            List<Integer> copy = new ArrayList<>(numbers);
            List<Integer> seen = new ArrayList<>();
            try {
                for (int number : copy) {
                    seen.add(number);
                    if (number == removed) {
                        copy.remove(0);
                    }
                }
            } catch (ConcurrentModificationException e) {
                seen.add(-1);
            }
            System.out.println(seen);
        }
    }

    static void streams(List<Integer> numbers) {
        for (int turn = 0; turn < 3; turn++) {
            int least = turn;
            StringBuilder order = new StringBuilder();
            int sum = numbers.stream().peek(order::append).filter(n -> n >= least).mapToInt(n -> 10 * n).limit(2).sum();
            System.out.println(sum + " " + order + " " + numbers.stream().sorted(Comparator.reverseOrder()).skip(turn).toList());
            System.out.println(numbers.stream().collect(Collectors.groupingBy(n -> n % (least + 1), Collectors.summingInt(n -> n))));
        }
        TreeMap<String, Integer> sorted = new TreeMap<>(Comparator.comparing((String name) -> name.length()));
        sorted.put("a", 1);
        try {
            System.out.println(sorted.get(new Box()));
        } catch (ClassCastException e) {
            System.out.println("not a name");
        }
    }

    static void text(String text) {
        for (int i = -1; i < 6; i++) {
            try {
                System.out.print(text.indexOf("b", i < 0 ? 0 : i) + "," + text.indexOf("", i) + "," + text.length());
                System.out.print(text.substring(i, 3) + (int) text.charAt(i) + " ");
            } catch (StringIndexOutOfBoundsException e) {
                System.out.print("[" + e.getMessage() + "] ");
            } catch (NullPointerException e) {
                System.out.print("null ");
            }
        }
        System.out.println();
    }

    public static void main(String[] args) {
        System.out.println(strides(3, 20) + " " + strides(7, 6) + " " + strides(0, 1));
        System.out.println(untilEqual(0, 5) + " " + untilEqual(5, 0) + " " + untilEqual(Integer.MAX_VALUE, Integer.MIN_VALUE + 1));
        Box box = new Box();
        box.size = 2;
        System.out.println(guarded(null, Integer.MIN_VALUE) + " " + guarded(box, 5) + " " + aliases(box));
        System.out.println(search(new int[] {1, 2, 4}) + " " + search(new int[0]));
        parts("name", args.length + 2);
        lists(List.of(0, 1, 2, 3));
        streams(new ArrayList<>(List.of(0, 1, 2, 3)));
        for (String text : new String[] {"abcb", "a\u00e9b", "", null}) {
            text(text);
        }
        for (String number : new String[] {"0", "007", "999999999", "2147483647", "2147483648", "+1", "-1", "1x", "", "\u0661", null}) {
            try {
                System.out.println(Integer.parseInt(number));
            } catch (NumberFormatException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
