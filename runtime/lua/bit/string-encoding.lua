-- LuaJIT compiles this loop, but no pattern.
local function isAscii(s)
    for position = 1, #s do
        if stringByte(s, position) >= 0x80 then
            return false
        end
    end
    return true
end
