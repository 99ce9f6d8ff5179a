package features;

import core.Feature;
import core.World;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** Buys and sells at prices that follow the stock. */
public class SampleShop implements Feature {
    private static final int CAPACITY = 12;
    private static final int FUNDS = 300;

    enum Item {
        POTION(5, true),
        ARROW(1, true),
        SHIELD(40, false),
        AMULET(90, false);

        final int basePrice;
        final boolean stacks;

        Item(int basePrice, boolean stacks) {
            this.basePrice = basePrice;
            this.stacks = stacks;
        }
    }

    static class TradeException extends Exception {
        TradeException(String reason) {
            super(reason);
        }
    }

    private final Map<Item, Integer> stock = new EnumMap<>(Item.class);
    private final Map<String, Integer> refusals = new TreeMap<>();
    private long gold = FUNDS;

    private int price(Item item) {
        int held = stock.getOrDefault(item, 0);
        return Math.max(1, item.basePrice * (2 * CAPACITY - held) / CAPACITY);
    }

    private void buy(Item item, int amount) throws TradeException {
        if (!item.stacks && amount > 1) {
            throw new TradeException("one at a time");
        }
        long cost = (long) price(item) * amount;
        if (cost > gold) {
            throw new TradeException("too dear");
        }
        gold -= cost;
        stock.merge(item, amount, Integer::sum);
    }

    private void sell(Item item) throws TradeException {
        Integer held = stock.get(item);
        if (held == null || held == 0) {
            throw new TradeException("no " + item.name().toLowerCase());
        }
        stock.put(item, held - 1);
        gold += price(item);
    }

    @Override
    public void update(World world) {
        Item item = Item.values()[world.random.nextInt(Item.values().length)];
        try {
            if (world.random.nextBoolean()) {
                buy(item, 1 + world.random.nextInt(3));
            } else {
                sell(item);
            }
        } catch (TradeException refusal) {
            refusals.merge(refusal.getMessage(), 1, Integer::sum);
        }
    }

    @Override
    public String report() {
        return gold + " gold, " + stock + ", " + refusals;
    }
}
