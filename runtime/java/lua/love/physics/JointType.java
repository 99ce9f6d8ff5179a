package lua.love.physics;

import lua.Name;

public enum JointType {
    @Name("distance") DISTANCE,
    @Name("friction") FRICTION,
    @Name("gear") GEAR,
    @Name("motor") MOTOR,
    @Name("mouse") MOUSE,
    @Name("prismatic") PRISMATIC,
    @Name("pulley") PULLEY,
    @Name("revolute") REVOLUTE,
    @Name("rope") ROPE,
    @Name("weld") WELD,
    @Name("wheel") WHEEL
}
