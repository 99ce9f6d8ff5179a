-- Adding or removing an element of a list moves all those after it, which is quadratic for a long list that is filled
-- or drained at its front, or thinned by an iterator. After many such changes the list's table is emptied, and a
-- metatable finds each element in a gap buffer, where the slots from `gap` on lie `width` further up. Once that has
-- cost more than it has saved, the elements move back.

local function placeInBuffer(buffer, slot)
    return slot < buffer.gap and slot or slot + buffer.width
end

local function readBuffer(items, slot)
    local buffer = getmetatable(items)
    buffer.credit = buffer.credit - 1
    if buffer.credit < 0 then
        setmetatable(items, nil)
        for each = 1, buffer.last do
            items[each] = buffer.elements[placeInBuffer(buffer, each)]
        end
    end
    return buffer.elements[placeInBuffer(buffer, slot)]
end

local function writeBuffer(items, slot, element)
    local buffer = getmetatable(items)
    buffer.elements[placeInBuffer(buffer, slot)] = element
    buffer.last = math.max(buffer.last, slot)
end

local function openBuffer(items, gap, size)
    local elements = {}
    for slot = 1, size do
        elements[slot], items[slot] = items[slot], nil
    end
    local buffer = { elements = elements, gap = gap, width = 0, last = size, credit = 0 }
    buffer.__index, buffer.__newindex = readBuffer, writeBuffer
    setmetatable(items, buffer)
    return buffer
end

-- The table's buffer with its gap moved to the slot, or nil while the table has not earned one.
local function bufferWithGapAt(items, slot, size)
    local buffer = getmetatable(items)
    if not buffer then
        items.shifts = (items.shifts or 0) + 1
        if items.shifts < 64 then
            return nil
        end
        items.shifts = nil
        buffer = openBuffer(items, slot, size)
    end
    local elements, gap, width = buffer.elements, buffer.gap, buffer.width
    if width > 0 then
        for moved = gap, slot - 1 do
            elements[moved], elements[moved + width] = elements[moved + width], nil
        end
        for moved = gap - 1, slot, -1 do
            elements[moved + width], elements[moved] = elements[moved], nil
        end
    end
    buffer.gap = slot
    -- A read through the metatable costs about as much as eight moves.
    buffer.credit = math.min(buffer.credit + (size - slot - math.abs(slot - gap)) / 8, size)
    return buffer
end

-- This and the next change the list if its table has a gap buffer, or has earned one, and say whether they did.
local function removeIntoGap(items, slot, size)
    local buffer = bufferWithGapAt(items, slot, size)
    if buffer then
        buffer.elements[slot + buffer.width] = nil
        buffer.width, buffer.last = buffer.width + 1, size - 1
    end
    return buffer ~= nil
end

local function insertIntoGap(items, slot, size, element)
    local buffer = bufferWithGapAt(items, slot, size)
    if not buffer then
        return false
    end
    local elements = buffer.elements
    if buffer.width == 0 then
        for moved = slot, size do
            elements[moved + size], elements[moved] = elements[moved], nil
        end
        buffer.width = size
    end
    buffer.width, buffer.last = buffer.width - 1, size + 1
    elements[slot + buffer.width] = element
    return true
end
