public class Monster extends Actor {
    private long seed = 7;

    void growl() {
        seed ^= seed << 13;
        System.out.println(seed);
    }
}
