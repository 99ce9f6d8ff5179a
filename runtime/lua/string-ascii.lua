-- Whether a string is all ASCII. Each VM has a quickest way to tell.

-- Another host's library of this name may count stray bytes as characters.
local countCodePoints = (hasIntegers and rawget(_G, "utf8") or isLuau and utf8 or {}).len

-- LuaJIT compiles this loop, but no pattern.
local function sizeByLoop(s)
    for position = 1, #s do
        if stringByte(s, position) >= 0x80 then
            return -1
        end
    end
    return #s
end

local function sizeByBits(s)
    for position = 1, #s, 200 do
        if hostBit.bor(stringByte(s, position, position + 199)) >= 0x80 then
            return -1
        end
    end
    return #s
end

local function sizeByPattern(s)
    local _, last = stringFind(s, "^[^\128-\255]*")
    return last
end

local function chooseAsciiTest()
    local compiler = rawget(_G, "jit")
    if compiler and hostBit then
        return compiler.status and compiler.status() and sizeByLoop or sizeByBits
    end
    return countCodePoints or sizeByPattern
end

-- It gives `#s` for an ASCII string, and something else for any other. That lets `utf8.len` serve as it is.
local sizeIfAscii = chooseAsciiTest()
