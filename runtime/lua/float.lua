local INFINITY = math.huge

local NAN = math.huge - math.huge

-- On Lua 5.1 the literal would share a constant slot with 0.
local NEGATIVE_ZERO = -1 / math.huge

local fmod = math.fmod

local function floorKeepingFloat(x)
    return x == 0 and x or mathFloor(x) + 0.0
end

-- `math.floor` gives an integer, which has no negative zero, from Lua 5.3 on and in LuaJIT on ARM.
local signedFloor = 1 / math.floor(NEGATIVE_ZERO) < 0 and math.floor or floorKeepingFloat

local floorDouble = withOperators("return a // 1") or signedFloor

local atan2 = math.atan2 or math.atan

local log10 = math.log10 or function(x)
    return math.log(x, 10)
end

local function doubleToInt(x)
    if x >= 1 then
        if x < 2147483647 then
            return hasIntegers and mathFloor(x) or x - x % 1
        end
        return 2147483647
    elseif x <= -1 then
        if x > -2147483648 then
            return hasIntegers and -mathFloor(-x) or x - x % -1
        end
        return -2147483647 - 1
    end
    return 0
end

-- Adding 0 clears a negative zero.
local function floorToInt(x)
    if x >= -2147483648.0 and x < 2147483648.0 then
        return mathFloor(x) + 0
    end
    return (doubleToInt(x))
end

-- A normal value is rounded to 24 bits by Veltkamp's split, and a subnormal one by adding a number whose last place
-- is 2^-149. Both round ties to even.
local function roundAnyToFloat(x)
    if x > 0 then
        if x < 2 ^ -126 then
            return x + 2 ^ -97 - 2 ^ -97
        elseif x >= 2 ^ 128 - 2 ^ 103 then
            return INFINITY
        end
    elseif x < 0 then
        if x > -2 ^ -126 then
            return -(2 ^ -97 - x - 2 ^ -97)
        elseif x <= 2 ^ 103 - 2 ^ 128 then
            return -INFINITY
        end
    else
        return x * 1.0
    end
    local scaled = x * 536870913.0
    return scaled - (scaled - x)
end

-- Nearly every value takes the first way, whatever its sign.
local function roundToFloat(x)
    local square = x * x
    if square >= 2 ^ -252 and square < 2 ^ 254 then
        local scaled = x * 536870913.0
        return scaled - (scaled - x)
    end
    return x == 0 and x * 1.0 or roundAnyToFloat(x)
end

-- A store into a C `float` rounds in one instruction once LuaJIT has compiled it, but is slow in its interpreter.
-- A host may leave out the FFI, or hide it as Luanti does.
local function findCompiledRounding()
    local compiler = rawget(_G, "jit")
    local loader = compiler and package and package.loaded and package.preload and package.preload.ffi
    if not (loader and compiler.status and compiler.status()) then
        return nil
    end
    -- Defold's build looks for a file for each `require`. The loader must run only once, and registers its result.
    local cell = (package.loaded.ffi or loader()).new("float[1]")
    return function(x)
        cell[0] = x
        return cell[0]
    end
end

local toFloat = findCompiledRounding() or roundToFloat
