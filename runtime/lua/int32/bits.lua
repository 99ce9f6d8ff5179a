local function shl(a, count)
    return a << (count & 31)
end

local function shr(a, count)
    if a < 0 then
        return ~(~a >> (count & 31))
    end
    return a >> (count & 31)
end

local function ushr(a, count)
    return a >> (count & 31)
end
