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
    return (long(high, unsigned(low)))
end
