import lua.*;

class Test {
    @Plain
    record Node(String name, boolean isSolid) {}

    @Extern("world")
    static class World {
        static native Node node(String place);
    }

    static String direct(String place) {
        return World.node(place).name();
    }

    static String throughVariable(String place) {
        Node node = World.node(place);
        return node != null && node.isSolid() ? node.name() : "air";
    }

    static Object keepsWhatEscapes(String place) {
        Node node = World.node(place);
        return node.isSolid() ? node : null;
    }
}
