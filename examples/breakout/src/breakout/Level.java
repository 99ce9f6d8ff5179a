package breakout;

import java.util.ArrayList;
import java.util.List;

/** In a layout, a digit is a brick that takes so many hits. */
record Level(double ballSpeed, String layout) {
    static final List<Level> ALL = List.of(
            new Level(220, """
                    .11111111.
                    .11111111.
                    .11111111.
                    """),
            new Level(260, """
                    ....22....
                    ...1111...
                    ..112211..
                    .11111111.
                    1111221111
                    11......11
                    """),
            new Level(300, """
                    2222222222
                    1.1.11.1.1
                    1111111111
                    .2.2..2.2.
                    1111111111
                    """));

    List<Brick> bricks() {
        List<Brick> bricks = new ArrayList<>();
        int row = 0;
        int column = 0;
        for (char cell : layout.toCharArray()) {
            if (cell == '\n') {
                row++;
                column = 0;
                continue;
            }
            if (cell != '.') {
                bricks.add(new Brick(row, column, cell - '0'));
            }
            column++;
        }
        return bricks;
    }
}
