package dungeon;

import dungeon.actors.Encounter;
import dungeon.actors.Hero;
import dungeon.world.Level;
import dungeon.world.Position;
import java.util.List;

/** A hero finds the shortest way through a dungeon, and meets whatever is on it. */
public class Game {
    private static final String PLAN = """
            #########################
            #@  #     $   #    #    #
            # # # ####### # ## # ## #
            # # r #     # !  # T #  #
            # ##### ### #### ##### ##
            #       #$          #  >#
            #########################
            """;

    public static void main(String[] args) {
        Level level = new Level(PLAN);
        Hero hero = new Hero(args.length > 0 ? args[0] : "Ada");

        List<Position> route = level.route(level.find('@'), level.find('>'));
        for (Position position : route) {
            Encounter encounter = Encounter.of(level.at(position));
            if (encounter != null) {
                System.out.println(hero.meet(encounter));
            } else if (level.at(position) == ' ') {
                level.mark(position, '.');
            }
        }

        System.out.println();
        System.out.print(level);
        System.out.println(hero + " reaches the stairs in " + route.size() + " steps.");
    }
}
