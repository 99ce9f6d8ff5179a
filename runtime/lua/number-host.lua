-- What the VM offers for numbers, found when the program loads.

local hasIntegers = math.type ~= nil

local mathFloor = math.floor

local isLuau = string.sub(_VERSION, 1, 4) == "Luau"

-- Some hosts have a library of this name with unsigned results, which will not do.
local function findSignedBit()
    local library = rawget(_G, "bit")
    return type(library) == "table" and library.tobit and library.bor(-1, 0) == -1 and library
end

local hostBit = findSignedBit()

local hostBit32 = rawget(_G, "bit32") or (isLuau and bit32)

-- A function of `a` and `b` written in Lua 5.3, or false on a VM that cannot compile it. A hex literal wraps to the
-- width of the VM's integers, so the same text serves 32 and 64 bits.
local function withOperators(body)
    local compile = hasIntegers and rawget(_G, "load")
    local chunk = compile and compile("return function(a, b) " .. body .. " end")
    return chunk and chunk() or false
end

local function listPowersOfTwo()
    local powers = { [0] = 1.0 }
    for exponent = 1, 63 do
        powers[exponent] = powers[exponent - 1] * 2
    end
    return powers
end

local POWERS_OF_TWO = listPowersOfTwo()
