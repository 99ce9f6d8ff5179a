-- Searching, comparing and replacing. Bytes match where units do, unless what is sought holds half of a pair.

local function findUnits(units, from, to, sought)
    local wanted = {}
    local size = storeUnits(sought, wanted, 0)
    for start = from, to - size do
        local matched = 0
        while matched < size and units[start + matched] == wanted[matched] do
            matched = matched + 1
        end
        if matched == size then
            return start
        end
    end
    return from - 1
end

-- `from` must not be negative.
local function stringIndexOf(s, sought, from)
    local cache = textCache
    local units = cache.units
    if s == cache.text then
        cache.text = s
    else
        units = shortAscii[s] ~= s and wideUnits(s)
    end
    local length = units and units.length or #s
    if #sought == 0 then
        return from < length and from or length
    elseif from >= length then
        return -1
    elseif units then
        local index = findUnits(units, from, length, sought)
        return index < from and -1 or index
    end
    return (stringFind(s, sought, from + 1, true) or 0) - 1
end

local function stringContains(s, sought)
    if hasLoneSurrogate(sought) then
        return stringIndexOf(s, sought, 0) >= 0
    end
    return stringFind(s, sought, 1, true) ~= nil
end

-- `sought` must not be empty, nor hold a lone surrogate.
local function replaceBytes(s, sought, replacement)
    local parts, count, position = {}, 1, 1
    local first, last = stringFind(s, sought, 1, true)
    while first do
        parts[count] = stringSub(s, position, first - 1)
        count, position = count + 1, last + 1
        first, last = stringFind(s, sought, position, true)
    end
    parts[count] = stringSub(s, position)
    return mend(table.concat(parts, replacement))
end

local function compareUnits(a, b)
    local lengthA, lengthB = stringLength(a), stringLength(b)
    for index = 0, math.min(lengthA, lengthB) - 1 do
        local difference = stringCharAt(a, index) - stringCharAt(b, index)
        if difference ~= 0 then
            return difference
        end
    end
    return lengthA - lengthB
end

-- Lua's `<` follows the locale, and Java wants the difference as well.
local function stringCompare(a, b)
    local sizeA, sizeB = #a, #b
    for position = 1, sizeA < sizeB and sizeA or sizeB do
        local byteA, byteB = stringByte(a, position), stringByte(b, position)
        if byteA ~= byteB then
            if byteA < 0x80 and byteB < 0x80 then
                return byteA - byteB
            end
            return compareUnits(a, b)
        end
    end
    return sizeA == sizeB and 0 or stringLength(a) - stringLength(b)
end

local function stringHash(s)
    local hash = 0
    for position = 1, #s do
        local byte = stringByte(s, position)
        if byte >= 0x80 then
            local units = wideUnits(s)
            for index = position - 1, units.length - 1 do
                hash = (hash * 31 + units[index]) % 4294967296
            end
            break
        end
        hash = (hash * 31 + byte) % 4294967296
    end
    return mathFloor(hash < 2147483648 and hash or hash - 4294967296)
end

local function stringTrim(s)
    local first, last = 1, #s
    while first <= last and stringByte(s, first) <= 32 do
        first = first + 1
    end
    while last > first and stringByte(s, last) <= 32 do
        last = last - 1
    end
    return stringSub(s, first, last)
end

-- Lua's own case conversion follows the locale, and a Turkish one treats the letter I differently.
local function hasPlainCase(s)
    return (shortAscii[s] == s or isAscii(s)) and string.upper("i") == "I"
end
