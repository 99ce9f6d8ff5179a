-- UTF-16 indices in a string that is not all ASCII.
--
-- Its table is filled in only as far as it is asked, so that a loop which makes a new string in each round does not
-- decode each of them whole. `units` holds the units from 0, and `positions` the byte at which each starts, which the
-- second half of a pair lacks. The first `decoded` units are known, and `position` is the byte after them.

-- Decodes from the unit `index`, which starts at `position`, through the unit `last`, and returns where it stopped.
local function decodeUnits(wide, index, position, last)
    local s, units, positions = wide.text, wide.units, wide.positions
    local size = #s
    while index <= last and position <= size do
        local code, width = stringByte(s, position), 1
        positions[index] = position
        if code >= 0x80 then
            code, width = decodeSequence(s, position, code)
            if code > 0xFFFF then
                units[index] = 0xD7C0 + mathFloor(code / 1024)
                index, code = index + 1, 0xDC00 + code % 1024
            end
        end
        units[index] = code
        index, position = index + 1, position + width
    end
    positions[index] = position
    return index, position
end

local function isContinuation(s, position)
    local byte = stringByte(s, position)
    return byte and byte >= 0x80 and byte < 0xC0
end

-- How many more units `long` has than `short`, if that is most of it and at one of its ends.
local function extraUnits(short, long)
    local size, extra = #short, #long - #short
    if extra < 0 or extra >= size then
        return nil
    elseif stringSub(long, 1, size) == short and not isContinuation(long, size + 1) then
        return countUnits(stringSub(long, size + 1))
    elseif stringSub(long, extra + 1) == short and not isContinuation(short, 1) then
        return countUnits(stringSub(long, 1, extra))
    end
end

local lastMeasured = { text = "", length = 0 }

-- A loop that adds to an end of a string or takes from it has just measured most of the new one.
local function measureWide(wide)
    local s, last = wide.text, lastMeasured
    if #s <= 40 then
        wide.length = countUnits(s)
        return wide.length
    end
    local added = extraUnits(last.text, s)
    local removed = not added and extraUnits(s, last.text)
    local length = added and last.length + added or removed and last.length - removed or countUnits(s)
    wide.length, last.text, last.length = length, s, length
    return length
end

-- Makes the unit at `index` known, if there is one, and the position of the index.
local function reachUnit(wide, index)
    local s, length = wide.text, wide.length
    if length and index >= length - 8 and index > wide.decoded + 32 then
        local position = math.max(#s - 32, 1)
        while position > 1 and isContinuation(s, position) do
            position = position - 1
        end
        decodeUnits(wide, length - countUnits(stringSub(s, position)), position, length)
    elseif index >= wide.decoded then
        wide.decoded, wide.position = decodeUnits(wide, wide.decoded, wide.position, index + 0.5 * wide.decoded)
    end
end

-- Nil for an index outside the string, or between the halves of a pair.
local function positionOf(wide, index)
    if not wide.positions[index] then
        reachUnit(wide, index)
    end
    return wide.positions[index]
end

-- All the units. Only those few operations that cut a pair in half need them.
local function allUnits(wide)
    wide.decoded, wide.position = decodeUnits(wide, wide.decoded, wide.position, math.huge)
    return wide.units, wide.decoded
end
