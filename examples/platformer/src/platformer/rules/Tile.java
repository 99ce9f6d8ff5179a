package platformer.rules;

/** What a cell holds, with its symbol in the level file. */
public enum Tile {
    AIR('.'), GROUND('#'), BRIDGE('='), CRATE('C'), THORNS('^'), MUSHROOM('M'), STAR('*'), LANTERN('L'), START('@'),
    ROCKET('R');

    final char symbol;

    Tile(char symbol) {
        this.symbol = symbol;
    }
}
