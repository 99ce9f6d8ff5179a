-- Searching, comparing and trimming. Bytes match where units do, unless what is sought holds half of a pair.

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

local function indexInWide(wide, sought, from)
    local s, start = wide.text, positionOf(wide, from)
    if start and not hasLoneSurrogate(sought) then
        local found = stringFind(s, sought, start, true)
        return found and from + countUnits(stringSub(s, start, found - 1)) or -1
    end
    local units, length = allUnits(wide)
    local index = findUnits(units, math.min(from, length), length, sought)
    return index < math.min(from, length) and -1 or index
end

-- `from` must not be negative.
local function stringIndexOf(s, sought, from)
    local size, soughtSize = #s, #sought
    local wide = (size > 40 or shortAscii[s] ~= s) and wideText(s)
    if wide then
        return (indexInWide(wide, sought, from))
    elseif from >= size then
        return soughtSize == 0 and size or -1
    end
    return (stringFind(s, sought, from + 1, true) or 0) - 1
end

-- `s` must be ASCII.
local function lastIndexInAscii(s, sought, from)
    local size, lead = #sought, stringByte(sought, 1)
    for start = from < #s - size and from or #s - size, 0, -1 do
        if size == 0 or stringByte(s, start + 1) == lead and stringSub(s, start + 1, start + size) == sought then
            return start
        end
    end
    return -1
end

local function stringContains(s, sought)
    if hasLoneSurrogate(sought) then
        return stringIndexOf(s, sought, 0) >= 0
    end
    return stringFind(s, sought, 1, true) ~= nil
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
    local sizeA, sizeB, start = #a, #b, 1
    if a == b then
        return 0
    end
    while start + 64 < sizeA and stringSub(a, start, start + 63) == stringSub(b, start, start + 63) do
        start = start + 64
    end
    -- Each call fetches three bytes, since the call is what costs.
    for position = start, sizeA < sizeB and sizeA or sizeB, 3 do
        local byteA, secondA, thirdA = stringByte(a, position, position + 2)
        local byteB, secondB, thirdB = stringByte(b, position, position + 2)
        if byteA == byteB then
            byteA, byteB = secondA, secondB
            if byteA == byteB then
                byteA, byteB = thirdA, thirdB
            end
        end
        if byteA ~= byteB and byteA and byteB then
            if byteA < 0x80 and byteB < 0x80 then
                return byteA - byteB
            end
            return compareUnits(a, b)
        end
    end
    return stringLength(a) - stringLength(b)
end

local function stringTrim(s)
    local size = #s
    if size == 0 then
        return s
    end
    local head, tail = stringByte(s, 1), stringByte(s, size)
    if head > 32 and tail > 32 then
        return s
    end
    local first, last = head > 32 and 1 or 2, tail > 32 and size or size - 1
    while head <= 32 and first <= last and stringByte(s, first) <= 32 do
        first = first + 1
    end
    while tail <= 32 and last > first and stringByte(s, last) <= 32 do
        last = last - 1
    end
    return (stringSub(s, first, last))
end

local stringUpper = string.upper

local caseFollowsLocale = not isLuau and not rawget(_G, "jit")

-- Lua's own case conversion may follow the locale, and a Turkish one treats the letter I differently.
local function hasPlainCase(s)
    return #s == sizeIfAscii(s) and (not caseFollowsLocale or stringUpper("i") == "I")
end
