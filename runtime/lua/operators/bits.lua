local function band(a, b)
    return a & b
end

local function bor(a, b)
    return a | b
end

local function bxor(a, b)
    return a ~ b
end
