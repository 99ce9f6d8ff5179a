local function wrapInt(a)
    return a
end

local function intDiv(a, b)
    if b == 0 then
        Faults.divisionByZero()
    end
    if (a ~ b) < 0 and a % b ~= 0 then
        return a // b + 1
    end
    return a // b
end

local function intMul(a, b)
    return a * b
end
