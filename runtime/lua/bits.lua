-- Java's bit operations on signed 32-bit values, each by the best means that the VM has.

local band = withOperators("return a & b") or hostBit and hostBit.band or hostBit32 and bandByBit32 or bandByTable

local bor = withOperators("return a | b") or hostBit and hostBit.bor or hostBit32 and borByBit32 or borByTable

local bxor = withOperators("return a ~ b") or hostBit and hostBit.bxor or hostBit32 and bxorByBit32 or bxorByTable

local shl = withOperators("return (((a << (b & 31)) + 0x80000000) & 0xFFFFFFFF) - 0x80000000")
    or hostBit and hostBit.lshift
    or shlByFloats

-- Fengari's unary `~` rejects a float, so this subtracts from -1.
local shr = withOperators("if a < 0 then return -1 - (-1 - a >> (b & 31)) end return a >> (b & 31)")
    or hostBit and hostBit.arshift
    or shrByFloats

local ushr = withOperators("b = b & 31 if b == 0 then return a end return (a & 0xFFFFFFFF) >> b")
    or hostBit and hostBit.rshift
    or ushrByFloats

local bit32And = hostBit32 and hostBit32.band

local bit32Or = hostBit32 and hostBit32.bor

local bit32Xor = hostBit32 and hostBit32.bxor

local function bandByBit32(a, b)
    local bits = bit32And(a, b)
    return bits < 2147483648 and bits or bits - 4294967296
end

local function borByBit32(a, b)
    local bits = bit32Or(a, b)
    return bits < 2147483648 and bits or bits - 4294967296
end

local function bxorByBit32(a, b)
    local bits = bit32Xor(a, b)
    return bits < 2147483648 and bits or bits - 4294967296
end

local function addAndRow(rows, a)
    local row = { [0] = 0 }
    local weight = 1
    while weight < 256 do
        local shared = a % (weight * 2) >= weight and weight or 0
        for b = 0, weight - 1 do
            row[weight + b] = row[b] + shared
        end
        weight = weight * 2
    end
    rows[a] = row
    return row
end

-- BYTE_AND[a][b] is a & b. A row is made when it is first read.
local BYTE_AND = setmetatable({}, { __index = addAndRow })

-- A mask of the low bits, and the modulus that has the same effect.
local function listMaskModuli(width)
    local moduli = {}
    for exponent = 0, width do
        moduli[POWERS_OF_TWO[exponent] - 1] = POWERS_OF_TWO[exponent]
    end
    return moduli
end

local MASK_MODULI = listMaskModuli(31)

local function bandByTable(a, b)
    local modulus = MASK_MODULI[b]
    if modulus then
        return a % modulus + 0
    end
    local rows = BYTE_AND
    local a0, b0 = a % 256, b % 256
    a, b = (a - a0) / 256, (b - b0) / 256
    if a == 0 or b == 0 then
        return rows[a0][b0]
    end
    local a1, b1 = a % 256, b % 256
    a, b = (a - a1) / 256, (b - b1) / 256
    local a2, b2 = a % 256, b % 256
    local top = rows[(a - a2) / 256 % 256][(b - b2) / 256 % 256]
    if top >= 128 then
        top = top - 256
    end
    return ((top * 256 + rows[a2][b2]) * 256 + rows[a1][b1]) * 256 + rows[a0][b0]
end

local function borByTable(a, b)
    return a - bandByTable(a, b) + b
end

local function bxorByTable(a, b)
    local shared = bandByTable(a, b)
    return (a - shared) + (b - shared)
end

local function shlByFloats(a, count)
    return (a * POWERS_OF_TWO[count % 32] + 2147483648) % 4294967296 - 2147483648
end

local function shrByFloats(a, count)
    local quotient = a / POWERS_OF_TWO[count % 32]
    return quotient - quotient % 1
end

local function ushrByFloats(a, count)
    count = count % 32
    if a < 0 and count > 0 then
        a = a + 4294967296
    end
    local quotient = a / POWERS_OF_TWO[count]
    return quotient - quotient % 1
end
