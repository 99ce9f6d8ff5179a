package lua.love.physics;

import lua.Name;

public enum BodyType {
    @Name("static") STATIC,
    @Name("dynamic") DYNAMIC,
    @Name("kinematic") KINEMATIC
}
