-- LuaJIT compiles these loops, but neither patterns nor `unpack`.

local function isAscii(s)
    for position = 1, #s do
        if stringByte(s, position) >= 0x80 then
            return false
        end
    end
    return true
end

local function unitsToString(units, from, to)
    return encodeUnits(units, from, to)
end
