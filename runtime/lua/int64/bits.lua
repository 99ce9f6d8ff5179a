local function shl(a, count)
    return (((a << (count & 31)) + 0x80000000) & 0xFFFFFFFF) - 0x80000000
end

local function shr(a, count)
    return a // (1 << (count & 31))
end

local function ushr(a, count)
    count = count & 31
    if count == 0 then
        return a
    end
    return (a & 0xFFFFFFFF) >> count
end
