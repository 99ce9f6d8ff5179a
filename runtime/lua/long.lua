-- A long below 2^53 in magnitude is a float. Any other is a table of two floats: the signed high half and the unsigned
-- low half. Arithmetic on such a table gives NaN, which fails every comparison, so the range check on a result is
-- also the type check on its operands.

local function notSmall()
    return NAN
end

local function sameHalves(a, b)
    return a[2] == b[2] and a[1] == b[1]
end

local WideLong = { __eq = sameHalves, __add = notSmall, __sub = notSmall, __mul = notSmall, __div = notSmall }

local function long(high, low)
    local value = high * 4294967296.0 + low
    if value < 2 ^ 53 and value > -2 ^ 53 then
        return value
    end
    return (setmetatable({ high, low }, WideLong))
end

-- The long high * 2^32 + low, wrapped, for halves that have outgrown 32 bits.
local function wrapLong(high, low)
    local rest = low % 4294967296.0
    high = (high + (low - rest) / 4294967296.0 + 2147483648.0) % 4294967296.0 - 2147483648.0
    local value = high * 4294967296.0 + rest
    if value < 2 ^ 53 and value > -2 ^ 53 then
        return value
    end
    return (setmetatable({ high, rest }, WideLong))
end

local function longHalves(a)
    if type(a) == "table" then
        return a[1], a[2]
    end
    local low = a % 4294967296.0
    return (a - low) / 4294967296.0, low
end

local function longAdd(a, b)
    local sum = a + b
    if sum < 2 ^ 53 and sum > -2 ^ 53 then
        return sum
    end
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    return (wrapLong(aHigh + bHigh, aLow + bLow))
end

local function longSub(a, b)
    local difference = a - b
    if difference < 2 ^ 53 and difference > -2 ^ 53 then
        return difference
    end
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    return (wrapLong(aHigh - bHigh, aLow - bLow))
end

local function longNeg(a)
    local negated = 0.0 - a
    if negated == negated then
        return negated
    end
    return (wrapLong(-a[1], -a[2]))
end

local function longMul(a, b)
    local product = a * b
    if product < 2 ^ 53 and product > -2 ^ 53 then
        return product + 0.0
    end
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    -- A 32-bit half times a 16-bit quarter is exact.
    local a0, b0 = aLow % 65536, bLow % 65536
    local a1, b1 = (aLow - a0) / 65536, (bLow - b0) / 65536
    local high = a1 * b1 + aHigh * b0 + bHigh * a0 + (aHigh * b1 + bHigh * a1) % 65536 * 65536
    return (wrapLong(high, a0 * bLow + a1 * b0 * 65536))
end

local function longLess(a, b)
    local difference = a - b
    if difference == difference then
        return difference < 0
    end
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    return aHigh < bHigh or (aHigh == bHigh and aLow < bLow)
end

local function longLessEqual(a, b)
    local difference = a - b
    if difference == difference then
        return difference <= 0
    end
    return not longLess(b, a)
end

local function longToInt(a)
    local value = a + 0.0
    if not (value < 2147483648 and value >= -2147483648) then
        value = value == value and value % 4294967296.0 or a[2]
        value = value < 2147483648 and value + 0.0 or value - 4294967296.0
    end
    return hasIntegers and mathFloor(value) or value
end

local function longToDouble(a)
    local value = a + 0.0
    if value == value then
        return value
    end
    return a[1] * 4294967296.0 + a[2]
end

local function longToFloat(a)
    local high, low = longHalves(a)
    if type(a) == "table" and low % 4096 ~= 0 then
        -- One bit stands for the low twelve, so the double is exact and there is only one rounding.
        low = low - low % 4096 + 2048
    end
    return toFloat(high * 4294967296.0 + low)
end

local function doubleToLong(x)
    if x >= 0 and x < 2 ^ 53 then
        return x - x % 1 + 0.0
    elseif x < 0 and x > -2 ^ 53 then
        return -x % 1 + x
    elseif x >= 2 ^ 63 then
        return (long(2147483647.0, 4294967295.0))
    elseif x < -2 ^ 63 then
        return (long(-2147483648.0, 0.0))
    elseif x ~= x then
        return 0.0
    end
    return (long(longHalves(x)))
end

local function joinInts(high, low)
    return (long(high + 0.0, low < 0 and low + 4294967296.0 or low + 0.0))
end
