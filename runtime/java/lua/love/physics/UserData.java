package lua.love.physics;

import lua.Extern;

/** Any value, which LÖVE only keeps. With this type it is not converted, so an enum does not come back as a string. */
@Extern
class UserData {
}
