local function advanceSeed(seed)
    return (seed * 0x5DEECE66D + 11) & 0xFFFFFFFFFFFF
end

local function seedBits(seed, count)
    return (((seed >> ((48 - count) & 63)) + 0x80000000) & 0xFFFFFFFF) - 0x80000000
end
