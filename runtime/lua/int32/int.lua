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

local function intRem(a, b)
    if b == 0 then
        Faults.divisionByZero()
    end
    local rest = a % b
    if (a ~ b) < 0 and rest ~= 0 then
        return rest - b
    end
    return rest
end

local function intMul(a, b)
    return a * b
end
