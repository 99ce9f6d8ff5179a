import java.io.Serializable;
import lib.Shelf;
import lib.Store;

/** The output is the JVM's with all of the classes present, those in `withheld` too. */
public class Unused {
    static class Corner extends Shelf {
        @Override
        public int size() {
            return super.size() + 1;
        }
    }

    public static void main(String[] args) {
        Store store = new Corner();
        System.out.println(Shelf.NAME + " " + store.size() + " " + store.saveNowhere());
        System.out.println(Shelf.kind(store) + " " + Shelf.kind("text") + " " + (store instanceof Serializable));
        System.out.println(Shelf.pickAll() + " " + Shelf.pick("text") + " " + Shelf.pick(store));
        System.out.println(Shelf.parse("12") + " " + Shelf.parse("x"));
    }
}
