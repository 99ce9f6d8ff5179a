import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Streams and lambdas: queries over an army, a leaderboard, and a chain of modifiers. */
public class Streams {
    static final String[] TEAMS = {"red", "green", "blue", "gold"};

    record Unit(int id, String team, int level, int power) {}

    static int run(int turns) {
        List<Unit> units = new ArrayList<>();
        for (int id = 0; id < 500; id++) {
            units.add(new Unit(id, TEAMS[id % 4], id * 7 % 20, id * 131 % 503));
        }
        int total = 0;
        for (int turn = 0; turn < turns; turn++) {
            int level = turn % 20;
            total += units.stream().filter(unit -> unit.level() >= level).mapToInt(Unit::power).sum();

            List<Unit> leaders = units.stream()
                    .filter(unit -> unit.level() == level)
                    .sorted(Comparator.comparingInt(Unit::power).reversed())
                    .limit(5)
                    .toList();
            total += leaders.get(4).id();

            Map<String, Integer> levels = units.stream().collect(Collectors.groupingBy(Unit::team, Collectors.summingInt(Unit::level)));
            total += levels.get(TEAMS[turn % 4]);

            List<IntUnaryOperator> modifiers = List.of(power -> power + level, power -> power * 2, power -> Math.min(power, 700));
            for (Unit unit : units) {
                int power = unit.power();
                for (IntUnaryOperator modifier : modifiers) {
                    power = modifier.applyAsInt(power);
                }
                total += power % 3;
            }
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
