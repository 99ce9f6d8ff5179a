local function intDiv(a, b)
    if b > 0 then
        if a >= 0 then
            return a // b
        end
        return -(-a // b)
    elseif b == 0 then
        Faults.divisionByZero()
    elseif a >= 0 then
        return -(a // -b)
    end
    return ((a // b + 0x80000000) & 0xFFFFFFFF) - 0x80000000
end

local function intMul(a, b)
    return ((a * b + 0x80000000) & 0xFFFFFFFF) - 0x80000000
end
