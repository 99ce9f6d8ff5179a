package dungeon.actors;

import dungeon.actors.Encounter.Monster;
import dungeon.actors.Encounter.Potion;
import dungeon.actors.Encounter.Treasure;

public class Hero {
    private static final int STRENGTH = 4;

    private final String name;
    private int health = 20;
    private int gold;

    public Hero(String name) {
        this.name = name;
    }

    /** Plays out an encounter, and says what happened. */
    public String meet(Encounter encounter) {
        return switch (encounter) {
            case Monster monster -> fight(monster);
            case Treasure(int coins) -> {
                gold += coins;
                yield name + " finds " + coins + " gold.";
            }
            case Potion(int healing) -> {
                health += healing;
                yield name + " drinks a potion and regains " + healing + " health.";
            }
        };
    }

    private String fight(Monster monster) {
        int wounds = 0;
        for (int left = monster.health(); left > 0; left -= STRENGTH) {
            wounds += monster.damage();
        }
        health -= wounds;
        return name + " defeats a " + monster.name() + " and loses " + wounds + " health.";
    }

    @Override
    public String toString() {
        return name + " (" + health + " health, " + gold + " gold)";
    }
}
