class Test {
    @lua.Export("love.draw")
    static void draw() {
    }

    @lua.Export("love.draw") static void paint() { // error: duplicate-export
    }
}
