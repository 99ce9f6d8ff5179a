local function longMagnitude(a)
    local high, low = longHalves(a)
    if high >= 0 then
        return high, low, 1
    elseif low == 0 then
        return -high, low, -1
    end
    return -1 - high, 4294967296.0 - low, -1
end

-- Returns the high and low parts of the quotient, then of the remainder, as wrapLong takes them.
local function divideMagnitudes(aHigh, aLow, bHigh, bLow)
    local divisor = bHigh * 4294967296.0 + bLow
    if divisor == 0 then
        Faults.divisionByZero()
    elseif divisor < 2 ^ 37 then
        local a0 = aLow % 65536
        local topRest = aHigh % divisor
        local middle = topRest * 65536 + (aLow - a0) / 65536
        local middleRest = middle % divisor
        local bottom = middleRest * 65536 + a0
        local rest = bottom % divisor
        local low = (middle - middleRest) / divisor * 65536 + (bottom - rest) / divisor
        return (aHigh - topRest) / divisor, low, 0.0, rest
    end
    -- The quotient is at most 2^26, so this estimate is right or one too small.
    local quotient = (aHigh * 4294967296.0 + aLow) / divisor - 0.001
    quotient = quotient < 0 and 0.0 or quotient - quotient % 1
    local b0 = bLow % 65536
    local middle = quotient * (bLow - b0) / 65536
    local middleLow = middle % 65536
    local high = aHigh - quotient * bHigh - (middle - middleLow) / 65536
    local low = aLow - middleLow * 65536 - quotient * b0
    if (high - bHigh) * 4294967296.0 >= bLow - low then
        return 0.0, quotient + 1, high - bHigh, low - bLow
    end
    return 0.0, quotient, high, low
end

local function longDiv(a, b)
    local quotient = a / b
    if quotient > 0 and quotient < 2 ^ 53 then
        return quotient - quotient % 1
    elseif quotient <= 0 and quotient > -2 ^ 53 then
        return (0.0 - quotient) % 1 + quotient
    end
    local aHigh, aLow, aSign = longMagnitude(a)
    local bHigh, bLow, bSign = longMagnitude(b)
    local high, low = divideMagnitudes(aHigh, aLow, bHigh, bLow)
    return wrapLong(high * aSign * bSign, low * aSign * bSign)
end

local function longRem(a, b)
    local quotient = a / b
    if quotient >= 0 and quotient < 2 ^ 53 then
        return a % b + 0.0
    elseif quotient < 0 and quotient > -2 ^ 53 then
        return a % -b + 0.0
    end
    local aHigh, aLow, sign = longMagnitude(a)
    local bHigh, bLow = longMagnitude(b)
    local _, _, high, low = divideMagnitudes(aHigh, aLow, bHigh, bLow)
    if high == 0 then
        return low * sign + 0.0
    end
    return wrapLong(high * sign, low * sign)
end
