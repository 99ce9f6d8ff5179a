local function longDiv(a, b)
    if b == 0 then
        Faults.divisionByZero()
    end
    if (a ~ b) < 0 and a % b ~= 0 then
        return a // b + 1
    end
    return a // b
end

local longRem = intRem

local function longShr(a, count)
    if a < 0 then
        return ~(~a >> (count & 63))
    end
    return a >> (count & 63)
end

local function longToInt(a)
    return ((a + 0x80000000) & 0xFFFFFFFF) - 0x80000000
end

local function longToDouble(a)
    return a + 0.0
end

local function longToFloat(a)
    if (a >= 1 << 53 or a <= -(1 << 53)) and a & 4095 ~= 0 then
        -- One bit stands for the low twelve, so the double is exact and there is only one rounding.
        a = a & ~4095 | 2048
    end
    return toFloat(a + 0.0)
end

local function doubleToLong(x)
    if x >= 0 then
        return x < 2 ^ 63 and x // 1 | 0 or math.maxinteger
    elseif x < 0 then
        return x > -2 ^ 63 and -(-x // 1 | 0) or math.mininteger
    end
    return 0
end

local function joinInts(high, low)
    return high << 32 | low & 0xFFFFFFFF
end
