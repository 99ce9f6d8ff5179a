package lua.engine;

import lua.Export;

interface Callbacks {
    void update(double dt);

    void draw();

    void typed(String text);

    void moved(Number x, Number y, int button, boolean isTouch);

    void pressed(String key, boolean isRepeat);
}

class Game {
    enum Key { space }

    @Export("engine.update")
    static void update(int dt) {} // warning: callback-parameters

    @Export("engine.draw")
    static void draw(double dt) {} // warning: callback-parameters

    @Export("engine.typed")
    static void typed(int code) {} // warning: callback-parameters

    @Export("engine.moved")
    static void moved(int x, float y, double button) {}

    @Export("engine.pressed")
    static void pressed(Key key, Object isRepeat) {}
}
