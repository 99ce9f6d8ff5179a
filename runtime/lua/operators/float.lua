local function floorDouble(x)
    return x // 1
end

local function floorToInt(x)
    return x >= -2147483648.0 and x < 2147483648.0 and x // 1 | 0 or doubleToInt(x)
end

local function doubleToInt(x)
    if x >= 0 then
        return x < 2147483647 and x // 1 | 0 or 2147483647
    elseif x < 0 then
        return x > -2147483648 and -(-x // 1 | 0) or -2147483647 - 1
    end
    return 0
end

local toFloat = roundToFloat
