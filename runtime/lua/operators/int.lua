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
