package platformer.rules;

import java.util.ArrayList;
import java.util.List;

/** A grid of tiles, read from text with one line for each row. */
public class Level {
    /** Tiles of one kind side by side. */
    public record Run(Cell first, int length) {}

    private final Tile[][] rows;

    public Level(String text) {
        List<String> lines = text.lines().toList();
        rows = new Tile[lines.size()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = parseRow(lines.get(row), row + 1);
            if (rows[row].length != columns()) {
                throw new IllegalArgumentException("line " + (row + 1) + " is not as long as the first");
            }
        }
        if (cellsOf(Tile.START).size() != 1) {
            throw new IllegalArgumentException("a level needs exactly one " + Tile.START.symbol);
        }
    }

    public int columns() {
        return rows[0].length;
    }

    public int rows() {
        return rows.length;
    }

    /** Outside the grid there is only air. */
    public Tile at(int column, int row) {
        return row >= 0 && row < rows() && column >= 0 && column < columns() ? rows[row][column] : Tile.AIR;
    }

    public Cell start() {
        return cellsOf(Tile.START).getFirst();
    }

    public List<Cell> cellsOf(Tile tile) {
        List<Cell> cells = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                if (at(column, row) == tile) {
                    cells.add(new Cell(column, row));
                }
            }
        }
        return cells;
    }

    public List<Run> runsOf(Tile tile) {
        List<Run> runs = new ArrayList<>();
        for (Cell cell : cellsOf(tile)) {
            if (at(cell.column() - 1, cell.row()) == tile) {
                Run last = runs.removeLast();
                runs.add(new Run(last.first(), last.length() + 1));
            } else {
                runs.add(new Run(cell, 1));
            }
        }
        return runs;
    }

    private static Tile[] parseRow(String line, int lineNumber) {
        return line.chars().mapToObj(symbol -> parseTile((char) symbol, lineNumber)).toArray(Tile[]::new);
    }

    private static Tile parseTile(char symbol, int lineNumber) {
        for (Tile tile : Tile.values()) {
            if (tile.symbol == symbol) {
                return tile;
            }
        }
        throw new IllegalArgumentException("line " + lineNumber + " has the unknown symbol " + symbol);
    }
}
