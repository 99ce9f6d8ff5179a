local bit32And = bit32.band

local bit32Or = bit32.bor

local bit32Xor = bit32.bxor

local bit32Left = bit32.lshift

local bit32Right = bit32.rshift

local band = bandByBit32

local bor = borByBit32

local bxor = bxorByBit32

local function shl(a, count)
    local bits = bit32Left(a, count % 32)
    return bits < 2147483648 and bits or bits - 4294967296
end

local function shr(a, count)
    if a < 0 then
        return -1 - bit32Right(-1 - a, count % 32)
    end
    return bit32Right(a, count % 32)
end

local function ushr(a, count)
    local bits = bit32Right(a, count % 32)
    return bits < 2147483648 and bits or a
end
