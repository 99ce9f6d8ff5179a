-- These use neither `%`, which is slow on doubles, nor a branch, which would split a trace.

local toInt = tobit

local function unsigned(a)
    return a + ushr(a, 31) * 4294967296
end

local function addHalves(aHigh, aLow, bHigh, bLow)
    local low = tobit(aLow + bLow)
    local carry = ushr(bor(band(aLow, bLow), band(bor(aLow, bLow), bxor(low, -1))), 31)
    return tobit(aHigh + bHigh + carry), low
end

local function mulHalves(aHigh, aLow, bHigh, bLow)
    local a0, a1, b0, b1 = band(aLow, 65535), ushr(aLow, 16), band(bLow, 65535), ushr(bLow, 16)
    local high = a1 * b1 + aHigh * b0 + bHigh * a0 + shl(aHigh * b1 + bHigh * a1, 16)
    local bottom = a0 * b0 + (a0 * b1 + a1 * b0) * 65536
    local low = tobit(bottom)
    return tobit(high + (bottom - unsigned(low)) * 2 ^ -32), low
end

local function halvesToDouble(high, low)
    return high * 4294967296 + unsigned(low)
end

local function joinInts(high, low)
    low = low + ushr(low, 31) * 4294967296
    local value = high * 4294967296 + low
    if absolute(value) < 2 ^ 53 then
        return value
    end
    return (setmetatable({ high, low }, WideLong))
end

local function splitLong(a)
    if type(a) == "table" then
        return a[1], tobit(a[2])
    end
    local high = mathFloor(a * 2 ^ -32)
    return high, tobit(a - high * 4294967296)
end

local function subHalves(aHigh, aLow, bHigh, bLow)
    local low = tobit(aLow - bLow)
    local borrow = ushr(bxor(low, band(bxor(low, bLow), bxor(aLow, bLow))), 31)
    return tobit(aHigh - bHigh - borrow), low
end

-- In the shifts, `far` has all its bits set when the distance is 32 or more, and then selects the other half.
local function shlHalves(high, low, count)
    local far = shr(shl(count, 26), 31)
    high, low = bor(shl(high, count), ushr(ushr(low, 1), bxor(count, 31))), shl(low, count)
    return bxor(high, band(bxor(high, low), far)), bxor(low, band(low, far))
end

local function ushrHalves(high, low, count)
    local far = shr(shl(count, 26), 31)
    high, low = ushr(high, count), bor(ushr(low, count), shl(shl(high, 1), bxor(count, 31)))
    return bxor(high, band(high, far)), bxor(low, band(bxor(high, low), far))
end

local function shrHalves(high, low, count)
    local far = shr(shl(count, 26), 31)
    high, low = shr(high, count), bor(ushr(low, count), shl(shl(high, 1), bxor(count, 31)))
    return shr(high, far), bxor(low, band(bxor(high, low), far))
end
