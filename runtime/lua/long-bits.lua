local function combineLongs(operation, a, b)
    local aHigh, aLow = longHalves(a)
    local bHigh, bLow = longHalves(b)
    if aLow >= 2147483648 then
        aLow = aLow - 4294967296.0
    end
    if bLow >= 2147483648 then
        bLow = bLow - 4294967296.0
    end
    local low = operation(aLow, bLow) + 0.0
    return (long(operation(aHigh, bHigh) + 0.0, low < 0 and low + 4294967296.0 or low))
end

local LONG_MASK_MODULI = listMaskModuli(53)

-- In these three, the sum of squares is small only when both operands are ints.
local function longAnd(a, b)
    local modulus = LONG_MASK_MODULI[b]
    if modulus then
        if type(a) == "table" then
            a = a[1] * 4294967296.0 % modulus + a[2] % modulus
        end
        return a % modulus + 0.0
    elseif a * a + b * b < 2 ^ 62 then
        return band(a, b) + 0.0
    end
    return (combineLongs(band, a, b))
end

local function longOr(a, b)
    if a * a + b * b < 2 ^ 62 then
        return bor(a, b) + 0.0
    end
    return (combineLongs(bor, a, b))
end

local function longXor(a, b)
    if a * a + b * b < 2 ^ 62 then
        return bxor(a, b) + 0.0
    end
    return (combineLongs(bxor, a, b))
end

local function longNot(a)
    return (longSub(-1.0, a))
end

local function longShl(a, count)
    local factor = POWERS_OF_TWO[count % 64]
    local product = a * factor
    if product < 2 ^ 53 and product > -2 ^ 53 then
        return product
    end
    local high, low = longHalves(a)
    low = low * factor
    local rest = low % 4294967296.0
    return (wrapLong(high * factor % 4294967296.0 + (low - rest) / 4294967296.0 % 4294967296.0, rest))
end

-- The high half may be signed or unsigned.
local function shiftHalvesRight(high, low, count)
    if count >= 32 then
        local quotient = high / POWERS_OF_TWO[count - 32]
        return quotient - quotient % 1
    end
    local divisor = POWERS_OF_TWO[count]
    local moved = high % divisor
    return (long((high - moved) / divisor, (moved * 4294967296.0 + (low - low % divisor)) / divisor))
end

local function longShr(a, count)
    count = count % 64
    local quotient = a / POWERS_OF_TWO[count]
    if quotient == quotient then
        return quotient - quotient % 1
    end
    return (shiftHalvesRight(a[1], a[2], count))
end

local function longUshr(a, count)
    count = count % 64
    local quotient = a / POWERS_OF_TWO[count]
    if quotient >= 0 then
        return quotient - quotient % 1
    elseif count == 0 then
        return a
    end
    local high, low = longHalves(a)
    return (shiftHalvesRight(high < 0 and high + 4294967296.0 or high, low, count))
end
