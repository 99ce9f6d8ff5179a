package lua.engine;

import lua.Export;

interface Callbacks {
    void update(double dt);

    void keypressed(String key);
}

class Game {
    @Export("engine.udpate")
    static void update(double dt) {} // warning: misspelt-callback

    @Export("engine.keyPressed")
    static void press(String key) {} // warning: misspelt-callback

    @SuppressWarnings({"unused", "misspelt-callback"})
    @Export("engine.updated")
    static void meant() {}

    @Export("engine.helper")
    static void ownName() {}

    @Export("other.udpate")
    static void otherTable() {}
}
