import lua.love.BlendMode;

class Menu {
    static String title(BlendMode mode) {
        return switch (mode) { // warning: unhandled-constant
            case ALPHA -> "normal";
            case ADD, SUBTRACT, REPLACE, SCREEN -> "special";
        };
    }
}
