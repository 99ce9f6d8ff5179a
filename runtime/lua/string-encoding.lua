-- Between UTF-16 code units and the UTF-8 in which a String is kept.

local stringByte = string.byte

local stringChar = string.char

local stringFind = string.find

local stringSub = string.sub

local unpackList = table.unpack or unpack

-- `join` and `hide` stay unset until a lone surrogate exists, so that other programs neither run nor carry them.
local surrogates = {}

local function encodeCodePoint(code)
    if code < 0x80 then
        return stringChar(code)
    end
    local last, rest = 0x80 + code % 64, mathFloor(code / 64)
    if code < 0x800 then
        return stringChar(0xC0 + rest, last)
    elseif code < 0x10000 then
        return stringChar(0xE0 + mathFloor(rest / 64), 0x80 + rest % 64, last)
    end
    return stringChar(0xF0 + mathFloor(rest / 4096), 0x80 + mathFloor(rest / 64) % 64, 0x80 + rest % 64, last)
end

local function joinPair(high, low)
    local _, a, b = stringByte(high, 1, 3)
    local _, c, d = stringByte(low, 1, 3)
    return encodeCodePoint(0x10000 + (a % 16 * 64 + b % 64) * 1024 + c % 16 * 64 + d % 64)
end

local function joinSurrogates(s)
    if stringFind(s, "\237", 1, true) then
        s = string.gsub(s, "(\237[\160-\175].)(\237[\176-\191].)", joinPair)
    end
    return s
end

local function replaceLoneSurrogates(s)
    return hasLoneSurrogate(s) and string.gsub(s, "\237[\160-\191].", "?") or s
end

-- A high surrogate at the end waits in `stream`, because the next write may bring its other half.
local function hideSurrogates(s, stream)
    s = joinSurrogates((stream.high or "") .. s)
    stream.high = string.match(stringSub(s, -3), "\237[\160-\175].")
    if stream.high then
        s = stringSub(s, 1, -4)
    end
    return replaceLoneSurrogates(s)
end

local function loneSurrogates(s)
    surrogates.join, surrogates.hide = joinSurrogates, hideSurrogates
    return s
end

local function mend(s)
    if surrogates.join then
        return surrogates.join(s)
    end
    return s
end

local function hasLoneSurrogate(s)
    return surrogates.join ~= nil and stringFind(s, "\237[\160-\191]") ~= nil
end

local charStrings = {}

-- Takes any code point.
local function charToString(code)
    local s = charStrings[code]
    if not s then
        s = encodeCodePoint(code)
        if code < 0x800 then
            charStrings[code] = s
        elseif code >= 0xD800 and code < 0xE000 then
            loneSurrogates(s)
        end
    end
    return s
end

local function isLowSurrogate(unit)
    return unit >= 0xDC00 and unit < 0xE000
end

local function encodeUnits(units, from, to)
    local parts, count = {}, 0
    while from < to do
        local code = units[from]
        from = from + 1
        if code >= 0xD800 and code < 0xDC00 and from < to and isLowSurrogate(units[from]) then
            code = 0x10000 + code % 1024 * 1024 + units[from] % 1024
            from = from + 1
        end
        count = count + 1
        parts[count] = charStrings[code] or charToString(code)
    end
    return table.concat(parts)
end

-- `unpack` may not see the elements of an array that is a view.
local function unitsToString(units, from, to)
    if to - from > 1024 then
        local middle = from + mathFloor((to - from) / 2)
        if isLowSurrogate(units[middle]) then
            middle = middle + 1
        end
        return unitsToString(units, from, middle) .. unitsToString(units, middle, to)
    elseif rawget(units, from) and math.max(0, unpackList(units, from, to - 1)) < 0x80 then
        return stringChar(unpackList(units, from, to - 1))
    end
    return encodeUnits(units, from, to)
end

-- The code point that starts with the byte `lead`, and its size. A host may pass any bytes: a stray one is U+FFFD.
local function decodeSequence(s, position, lead)
    local size = lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4
    local code = lead % (size == 2 and 32 or 16)
    for offset = 1, size - 1 do
        local byte = stringByte(s, position + offset) or 0
        if byte < 0x80 or byte >= 0xC0 then
            return 0xFFFD, 1
        end
        code = code * 64 + byte % 64
    end
    if lead < 0xC2 or code > 0x10FFFF then
        return 0xFFFD, 1
    end
    return code, size
end

-- Stores the units of `s` from `index` on, and returns the index after them.
local function storeUnits(s, units, index)
    local position, last = 1, #s
    while position <= last do
        local code, size = stringByte(s, position), 1
        if code >= 0x80 then
            code, size = decodeSequence(s, position, code)
            if code > 0xFFFF then
                units[index] = 0xD7C0 + mathFloor(code / 1024)
                index, code = index + 1, 0xDC00 + code % 1024
            end
        end
        units[index] = code
        index, position = index + 1, position + size
    end
    return index
end

local function hasPair(s)
    for lead = 0xF0, 0xF4 do
        if stringFind(s, stringChar(lead), 1, true) then
            return true
        end
    end
    return false
end

local function countUnits(s)
    local length, position, last = #s, 1, #s
    local counted = sizeIfAscii(s)
    if counted == last or counted and last > 40 and sizeIfAscii == countCodePoints and not hasPair(s) then
        return counted
    end
    while position <= last do
        local code, size = stringByte(s, position), 1
        if code >= 0x80 then
            code, size = decodeSequence(s, position, code)
            length = length - size + (code > 0xFFFF and 2 or 1)
        end
        position = position + size
    end
    return length
end

local function bytesToString(bytes, from, to)
    local parts = {}
    for index = from, to - 1 do
        parts[index - from + 1] = stringChar(bytes[index] % 256)
    end
    return table.concat(parts)
end

local function storeBytes(s, bytes)
    for index = 1, #s do
        bytes[index - 1] = (stringByte(s, index) + 128) % 256 - 128
    end
end
