package dungeon.world;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** A grid of symbols, in which {@code #} is a wall. */
public class Level {
    private final List<char[]> rows = new ArrayList<>();

    public Level(String plan) {
        for (String line : plan.split("\n")) {
            rows.add(line.toCharArray());
        }
    }

    public char at(Position position) {
        return rows.get(position.y())[position.x()];
    }

    public void mark(Position position, char symbol) {
        rows.get(position.y())[position.x()] = symbol;
    }

    public Position find(char symbol) {
        for (int y = 0; y < rows.size(); y++) {
            int x = new String(rows.get(y)).indexOf(symbol);
            if (x >= 0) {
                return new Position(x, y);
            }
        }
        throw new IllegalArgumentException("the level has no " + symbol);
    }

    /** The steps of a shortest way, found by a breadth-first search back from the goal. */
    public List<Position> route(Position start, Position goal) {
        Map<Position, Position> towardsGoal = new HashMap<>();
        Queue<Position> frontier = new ArrayDeque<>();
        frontier.add(goal);
        while (!towardsGoal.containsKey(start)) {
            Position current = frontier.remove();
            for (Direction direction : Direction.values()) {
                Position next = current.step(direction);
                if (at(next) != '#' && towardsGoal.putIfAbsent(next, current) == null) {
                    frontier.add(next);
                }
            }
        }

        List<Position> route = new ArrayList<>();
        Position position = start;
        while (!position.equals(goal)) {
            position = towardsGoal.get(position);
            route.add(position);
        }
        return route;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (char[] row : rows) {
            text.append(row).append('\n');
        }
        return text.toString();
    }
}
