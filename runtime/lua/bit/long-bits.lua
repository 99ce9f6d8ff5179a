-- These do not branch on the bits of an operand, or random numbers would split a trace at every step.

local function combineLongs(operation, a, b)
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    return (long(operation(aHigh, bHigh), operation(aLow, bLow) % 4294967296))
end

local function longAnd(a, b)
    return (combineLongs(band, a, b))
end

local function longXor(a, b)
    return (combineLongs(bxor, a, b))
end

local function longOr(a, b)
    return (combineLongs(bor, a, b))
end

local function longUshr(a, count)
    local high, low = longHalves(a)
    count = band(count, 63)
    if count > 32 then
        return (ushr(high, count))
    elseif count == 32 then
        return high % 4294967296
    elseif count == 0 then
        return a
    end
    return (long(ushr(high, count), bor(ushr(low, count), shl(high, 32 - count)) % 4294967296))
end

local function long(high, low)
    local value = high * 4294967296 + low
    if absolute(value) < 2 ^ 53 then
        return value
    end
    return (setmetatable({ high, low }, WideLong))
end

local function wrapLong(high, low)
    local rest = low % 4294967296
    return (long((high + (low - rest) / 4294967296 + 2147483648) % 4294967296 - 2147483648, rest))
end

local absolute = math.abs
