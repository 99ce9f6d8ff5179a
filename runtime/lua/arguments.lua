-- A number that Lua passes to a Java method, as a cast to the parameter's type would leave it. Anything else is passed
-- on, since it may be a `long` as the runtime holds it, or an argument that was left out.

local function intArgument(value)
    return type(value) == "number" and doubleToInt(value) or value
end

local function shortArgument(value)
    return type(value) == "number" and (doubleToInt(value) % 65536 + 32768) % 65536 - 32768 or value
end

local function byteArgument(value)
    return type(value) == "number" and (doubleToInt(value) % 256 + 128) % 256 - 128 or value
end

local function charArgument(value)
    return type(value) == "number" and doubleToInt(value) % 65536 or value
end

local function longArgument(value)
    return type(value) == "number" and doubleToLong(value * 1.0) or value
end

local function floatArgument(value)
    return value and toFloat(value * 1.0)
end

-- Whether an argument needs converting, rather than being as the runtime holds it already: an object, a wide `long`, an
-- array that Lua built with a `length`, or the number of a `char`.
local function isLuaForm(value, isChar)
    if type(value) == "table" then
        return not isJavaObject(value) and value.length == nil and getmetatable(value) ~= WideLong
    end
    return value ~= nil and not (isChar and type(value) == "number")
end
