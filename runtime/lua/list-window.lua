-- Removing the first element of a list moves all the others, which is quadratic for a long list that is used as a
-- queue. After many such removals, its table becomes a window: it is emptied, and a metatable finds each element in
-- another table, at an offset. Once that has cost more than it has saved, the elements move back.

local function closeWindow(items, window)
    setmetatable(items, nil)
    local elements, offset = window.elements, window.offset
    for slot = 1, window.last - offset do
        items[slot] = elements[slot + offset]
    end
end

local function readWindow(items, slot)
    local window = getmetatable(items)
    window.credit = window.credit - 1
    if window.credit < 0 then
        closeWindow(items, window)
    end
    return window.elements[slot + window.offset]
end

local function writeWindow(items, slot, element)
    local window = getmetatable(items)
    local place = slot + window.offset
    window.elements[place] = element
    if place > window.last then
        window.last = place
    end
end

local function openWindow(items, size)
    local elements = {}
    for slot = 1, size do
        elements[slot], items[slot] = items[slot], nil
    end
    local window = { elements = elements, offset = 0, last = size, credit = 0 }
    window.__index, window.__newindex = readWindow, writeWindow
    setmetatable(items, window)
    return window
end

-- Removes the first element if the table is a window, or has earned one, and says whether it did.
local function slideWindow(items, size)
    local window = getmetatable(items)
    if not window then
        items.shifts = (items.shifts or 0) + 1
        if items.shifts < 64 then
            return false
        end
        items.shifts = nil
        window = openWindow(items, size)
    end
    window.offset = window.offset + 1
    window.elements[window.offset] = nil
    -- A read through the metatable costs about as much as eight moves.
    window.credit = math.min(window.credit + size / 8, size)
    return true
end
