/** An interface with instance code is initialised with the first class that implements it, a lambda's too. */
public class InterfaceInitialisation {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Base {
        int BASE = say("Base");

        default int base() {
            return BASE;
        }
    }

    interface WithDefault extends Base {
        int TOP = say("WithDefault");

        int apply(int value);

        default int top() {
            return TOP;
        }
    }

    interface Bare {
        int TOP = say("Bare");

        int apply(int value);
    }

    interface WithPrivate {
        int TOP = say("WithPrivate");

        private int top() {
            return TOP;
        }
    }

    static class Heir implements WithPrivate {}

    public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
            int added = say("round " + round);
            WithDefault first = value -> value + added;
            say("made");
            Bare second = value -> value;
            new Heir();
            System.out.println(first.top() + first.apply(second.apply(1)));
        }
    }
}
