import java.util.function.Supplier;
import lua.*;

class Trade {
    @Extern
    @Serializing
    static class Remote {
        Supplier<Object> answer;

        native void send(Object... values);
    }

    enum Kind { SWORD }

    record Item(String name) {}

    @Plain
    record Offer(Kind kind, int[] prices, Offer next) {}

    @Plain
    record Bag(Item[] items) {}

    void trade(Remote remote, Item item, Offer offer, Bag bag, Object unknown) {
        remote.send("text", 1, 2.5, null, Kind.SWORD, offer, remote, unknown, new LuaTable<String, Integer>());
        remote.send(1, item); // warning: object-loses-class
        remote.send(bag); // warning: object-loses-class
        remote.send(new LuaTable<String, Item>()); // warning: object-loses-class
        remote.answer = () -> item; // warning: object-loses-class
    }
}
