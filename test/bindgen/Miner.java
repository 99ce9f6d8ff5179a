import api.*;
import java.util.*;

public class Miner {
    public static void main(String[] args) {
        CartOptions options = new CartOptions();
        Cart plain = Mine.newCart(options);
        options.wheelCount = 2;
        options.onArrival = cart -> System.out.println("arrived: " + cart.describe());
        Cart both = Mine.newCart(options).plus(plain);
        System.out.println(both.wheels + " " + both.push(1.5).x() + " " + both.push(1).label() + " " + both.push(1, true).label());
        for (var step : both.ores()) {
            System.out.println(step.value1() + " " + step.value2());
        }
        Mine.DigAt at = new Mine.DigAt();
        at.x = 1;
        System.out.println(Mine.dig("hill") + " " + Mine.dig(Depth.VERY_DEEP, Ore.ROCK_SALT) + " " + Mine.dig(at, Mine.DigFacing.NORTH));
        Ore ore = Mine.chest().take();
        System.out.println(ore + " " + Mine.chest().peek() + " " + Mine.first(new String[] {"a", "bc"}, item -> item.length() > 1));
        Mine.on(Mine.arrival, cart -> System.out.println(cart.wheels));
        System.out.println(Mine.stock.get("iron") + Tool.PICK + " " + Mine.end() + " " + new Rope(3).length + " " + Bell.ring(2));
    }
}
