-- An int may be an integer or a float here, and an integer may have only 32 bits. Adding 0 clears a negative zero.

local function wrapInt(a)
    return (a + 2147483648) % 4294967296 - 2147483648
end

local function intDiv(a, b)
    local quotient = a / b
    if quotient >= 1 then
        if quotient < 2147483648 then
            return hasIntegers and mathFloor(quotient) or quotient - quotient % 1
        end
    elseif quotient > -1 then
        return 0
    elseif quotient > -2147483648 then
        return hasIntegers and -mathFloor(-quotient) or quotient - quotient % -1
    end
    if b == 0 then
        Faults.divisionByZero()
    end
    return a
end

local function intRem(a, b)
    if b > 0 then
        if a >= 0 then
            return a % b
        end
    elseif b == 0 then
        Faults.divisionByZero()
    end
    local rest = a % b
    if rest ~= 0 and (a < 0) ~= (b < 0) then
        return rest - b
    end
    return rest + 0
end

local function intFloorMod(a, b)
    if b == 0 then
        Faults.divisionByZero()
    end
    return a % b + 0
end

local function intMulByFloats(a, b)
    a = a + 0.0
    local product = a * b
    if product < 2147483648 and product >= -2147483648 then
        return product + 0
    end
    -- Each partial product has at most 48 significant bits, so it is exact.
    local low = b % 65536
    return (a * (b - low) % 4294967296 + a * low + 2147483648) % 4294967296 - 2147483648
end

-- Free of branches, so that a trace stays whole whatever the operands are.
local function intMulByBit(a, b)
    local library = hostBit
    return (library.tobit(a * library.band(b, 65535) + library.lshift(a * library.rshift(b, 16), 16)))
end

local intMul = withOperators("return (((a | 0) * (b | 0) + 0x80000000) & 0xFFFFFFFF) - 0x80000000")
    or hostBit and intMulByBit
    or intMulByFloats
