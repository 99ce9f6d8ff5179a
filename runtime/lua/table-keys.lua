-- For the maps and sets that are bare tables. Equal Java keys must give the same Lua key, and others different ones.

local function clearTable(entries)
    for key in pairs(entries) do
        entries[key] = nil
    end
end

-- The odd factors spread the keys of a grid over the low bits, which are all that some VMs hash. The last term
-- keeps them out of a table's array part, since LuaJIT cannot compile a lookup of a large key in a table that has one.
local function pairKey(x, y)
    if x > -1048576 and x < 1048576 then
        return x * 4295007799.0 + y + 2147483648.0
    end
    return x * 1.0 .. "," .. y * 1.0
end

local function tripleKey(x, y, z)
    if x > -65536 and x < 65536 and y > -65536 and y < 65536 and z > -65536 and z < 65536 then
        return (x * 131101.0 + y) * 131101.0 + z + 2e15
    end
    return x * 1.0 .. "," .. y * 1.0 .. "," .. z * 1.0
end

local function longKey(value)
    return type(value) == "number" and value or value[1] .. "," .. value[2]
end

local function escapeControlByte(byte)
    return "\255" .. string.char(string.byte(byte) + 16)
end

-- Fengari takes some strings with bytes below 16 for the same key. UTF-8 never has the byte 255.
local confusesKeys = ({ [string.char(1, 17)] = true })[string.char(17, 1)]

local function unconfusedKey(text)
    return text and (string.gsub(text, "[%z\1-\15]", escapeControlByte))
end
