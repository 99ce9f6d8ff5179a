-- A long as two ints, the high half first. Adding 0.0 keeps a VM with 32-bit integers from wrapping too early.

local function splitLong(a)
    local high, low = longHalves(a)
    return toInt(high), toInt(low)
end

local function toInt(a)
    a = (a + 2147483648.0) % 4294967296.0 - 2147483648.0
    return hasIntegers and mathFloor(a) or a
end

local function carryHalves(high, low)
    local rest = low % 4294967296.0
    return toInt(high + (low - rest) / 4294967296.0), toInt(rest)
end

local function addHalves(aHigh, aLow, bHigh, bLow)
    return carryHalves(aHigh + 0.0 + bHigh, aLow % 4294967296.0 + bLow % 4294967296.0)
end

local function subHalves(aHigh, aLow, bHigh, bLow)
    return carryHalves(aHigh + 0.0 - bHigh, aLow % 4294967296.0 - bLow % 4294967296.0)
end

-- A 32-bit half times a 16-bit quarter is exact.
local function mulHalves(aHigh, aLow, bHigh, bLow)
    aLow, bLow = aLow % 4294967296.0, bLow % 4294967296.0
    local a0, b0 = aLow % 65536, bLow % 65536
    local a1, b1 = (aLow - a0) / 65536, (bLow - b0) / 65536
    local high = a1 * b1 + aHigh * b0 + bHigh * a0 + (aHigh * b1 + bHigh * a1) % 65536 * 65536
    return carryHalves(high, a0 * bLow + a1 * b0 * 65536)
end

local function halvesToDouble(high, low)
    return high * 4294967296.0 + low % 4294967296.0
end
