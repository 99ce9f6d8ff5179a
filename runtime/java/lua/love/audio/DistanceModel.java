package lua.love.audio;

import lua.Name;

/** How a sound fades with distance. */
public enum DistanceModel {
    @Name("none") NONE,
    @Name("inverse") INVERSE,
    @Name("inverseclamped") INVERSE_CLAMPED,
    @Name("linear") LINEAR,
    @Name("linearclamped") LINEAR_CLAMPED,
    @Name("exponent") EXPONENT,
    @Name("exponentclamped") EXPONENT_CLAMPED
}
