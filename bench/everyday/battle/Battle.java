import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A turn-based battle with status effects and a log of the latest events. A frame is one round. */
public class Battle {
    enum Status { POISON, SHIELD, STUN }

    static class Effect {
        final Status status;
        int turns;

        Effect(Status status, int turns) {
            this.status = status;
            this.turns = turns;
        }
    }

    sealed interface Action {}
    record Attack(Fighter target, int power) implements Action {}
    record Heal(Fighter target, int amount) implements Action {}
    record Cast(Fighter target, Status status, int cost) implements Action {}
    record Rest() implements Action {}

    record Event(String kind, int amount, List<Fighter> involved) {}

    static class OutOfManaException extends Exception {
        OutOfManaException(Fighter caster) {
            super(caster.name + " is out of mana");
        }
    }

    static class Fighter {
        final String name;
        final int team, speed;
        final List<Effect> effects = new ArrayList<>();
        int health = 100, mana = 20;

        Fighter(String name, int team, int speed) {
            this.name = name;
            this.team = team;
            this.speed = speed;
        }

        boolean isAlive() {
            return health > 0;
        }

        boolean has(Status status) {
            return effects.stream().anyMatch(effect -> effect.status == status);
        }

        void spend(int cost) throws OutOfManaException {
            if (mana < cost) throw new OutOfManaException(this);
            mana -= cost;
        }
    }

    private final List<Fighter> fighters = new ArrayList<>();
    private final Deque<Event> log = new ArrayDeque<>();
    private int seed = 3, score, battles;

    int roll(int bound) {
        seed = (seed * 75 + 74) % 65537;
        return seed % bound;
    }

    void note(String kind, int amount, Fighter... involved) {
        log.addLast(new Event(kind, amount, List.of(involved)));
        if (log.size() > 20) {
            Event oldest = log.removeFirst();
            score += oldest.kind().length() + oldest.amount() * oldest.involved().size();
        }
    }

    Optional<Fighter> weakest(int team) {
        return fighters.stream()
                .filter(fighter -> fighter.team == team && fighter.isAlive())
                .min(Comparator.comparingInt(fighter -> fighter.health));
    }

    Action choose(Fighter self, Fighter enemy) {
        return switch (roll(8)) {
            case 0 -> new Cast(enemy, Status.POISON, 8);
            case 1 -> roll(2) == 0 ? new Cast(enemy, Status.STUN, 12) : new Cast(self, Status.SHIELD, 6);
            case 2 -> weakest(self.team)
                    .filter(friend -> friend.health < 60)
                    .<Action>map(friend -> new Heal(friend, 15))
                    .orElseGet(Rest::new);
            default -> new Attack(enemy, 4 + roll(9));
        };
    }

    void perform(Fighter self, Action action) throws OutOfManaException {
        switch (action) {
            case Attack(Fighter target, int power) when target.has(Status.SHIELD) -> {
                target.health -= power / 2;
                note("blocked", power / 2, self, target);
            }
            case Attack(Fighter target, int power) -> {
                target.health -= power;
                note("hit", power, self, target);
            }
            case Heal heal -> {
                heal.target().health = Math.min(100, heal.target().health + heal.amount());
                note("healed", heal.amount(), self, heal.target());
            }
            case Cast cast -> {
                self.spend(cast.cost());
                cast.target().effects.add(new Effect(cast.status(), 3));
                note("cast", cast.cost(), self, cast.target());
            }
            case Rest rest -> self.mana += 5;
        }
    }

    void tick(Fighter self) {
        for (Iterator<Effect> effects = self.effects.iterator(); effects.hasNext(); ) {
            Effect effect = effects.next();
            if (effect.status == Status.POISON) {
                self.health -= 3;
                note("poisoned", 3, self);
            }
            if (--effect.turns == 0) effects.remove();
        }
    }

    void start() {
        battles++;
        fighters.clear();
        for (int i = 0; i < 8; i++) fighters.add(new Fighter("fighter " + i, i % 2, roll(20) * 8 + i));
        Collections.sort(fighters, (a, b) -> Integer.compare(b.speed, a.speed));
    }

    void round() {
        if (weakest(0).isEmpty() || weakest(1).isEmpty()) start();
        for (Fighter self : fighters) {
            if (!self.isAlive()) continue;
            Optional<Fighter> enemy = weakest(1 - self.team);
            if (enemy.isPresent() && !self.has(Status.STUN)) {
                try {
                    perform(self, choose(self, enemy.get()));
                } catch (OutOfManaException e) {
                    note(e.getMessage(), 0, self);
                }
            }
            tick(self);
        }
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        Battle battle = new Battle();
        for (int frame = 0; frame < frames; frame++) battle.round();
        System.out.println(battle.battles + " " + battle.score);
    }
}
