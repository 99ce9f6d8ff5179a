package dungeon.actors;

/** Something that a hero can walk into. */
public sealed interface Encounter {
    record Monster(String name, int health, int damage) implements Encounter {}

    record Treasure(int gold) implements Encounter {}

    record Potion(int healing) implements Encounter {}

    /** What a symbol on the map stands for, or null for plain floor. */
    static Encounter of(char symbol) {
        return switch (symbol) {
            case 'r' -> new Monster("rat", 4, 2);
            case 'T' -> new Monster("troll", 15, 3);
            case '$' -> new Treasure(25);
            case '!' -> new Potion(3);
            default -> null;
        };
    }
}
