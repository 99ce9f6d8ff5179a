-- An array, a list or a map in a field of a Lua table is a view: a Lua table holds the elements, so Lua finds an
-- ordinary sequence there, and the view converts each element as Java reads or writes it.

-- The view of each table that has one. A view refers to its table, so Lua 5.1 needs the values to be weak too.
local views = setmetatable({}, { __mode = "kv" })

-- What a table cannot say for itself: the `length` of a sequence that has been given a nil, and the Java `values` that
-- its `entries` were made from, where converting those back would give something else.
local tableNotes = setmetatable({}, { __mode = "k" })

local function notesOn(held)
    tableNotes[held] = tableNotes[held] or { values = {}, entries = {} }
    return tableNotes[held]
end

local conversions = {}

-- How the elements of one Java type cross.
local function conversion(typeName, toJava, toLua, isLossy)
    conversions[toJava] = conversions[toJava]
        or { typeName = typeName, toJava = toJava, toLua = toLua, isLossy = isLossy }
    return conversions[toJava]
end

local function readEntry(held, key, elements)
    local entry, notes = held[key], elements.isLossy and tableNotes[held]
    if notes and notes.values[key] and rawequal(notes.entries[key], entry) then
        return notes.values[key]
    end
    return (elements.toJava(entry))
end

local function writeEntry(held, key, value, elements)
    local entry = elements.toLua(value)
    held[key] = entry
    if elements.isLossy then
        local notes = notesOn(held)
        notes.values[key], notes.entries[key] = value, entry
    end
end

local function sequenceLength(list)
    local length = tableNotes[list] and tableNotes[list].length
    if not length then
        return #list
    end
    while list[length + 1] ~= nil do
        length = length + 1
    end
    return length
end

-- Lua's `#` cannot be trusted once a sequence has a hole.
local function keepLength(list, length, hasHole)
    if hasHole or tableNotes[list] and tableNotes[list].length then
        notesOn(list).length = length
    end
end

local function knownView(held)
    return views[held]
end

local function rememberView(held, view)
    views[held] = view
end

-- The `moonbean.internal.Origin` of each table that was made from a Java list or map.
local origins = setmetatable({}, { __mode = "k" })

local function originOf(held)
    return origins[held]
end

local function rememberOrigin(held, origin)
    origins[held] = origin
end

local function isSameEntry(held, other, key)
    local entry, otherEntry = held[key], other[key]
    return rawequal(entry, otherEntry) or entry ~= entry and otherEntry ~= otherEntry
end

local function copyEntry(source, from, target, to)
    target[to] = source[from]
end

local function changedKeys(held, other)
    local keys = {}
    for key in pairs(held) do
        if not isSameEntry(held, other, key) then
            keys[#keys + 1] = key
        end
    end
    return keys
end

local function convertWith(convert, value)
    return (convert(value))
end

local function convertEntry(convert, held, key)
    return (convert(held[key]))
end

local function keysOf(held)
    local keys = {}
    for key in pairs(held) do
        keys[#keys + 1] = key
    end
    return keys
end

local function anyKey(held)
    return (next(held))
end

-- The compiler does not wrap an index to 32 bits.
local function positionIn(view, index)
    if index < 0 or index >= view.length then
        index = wrapInt(index)
        if index < 0 or index >= view.length then
            Faults.indexOutOfBounds(index, view.length)
        end
    end
    return index + 1
end

local function readView(view, key)
    if type(key) ~= "number" then
        return arrayMembers[key]
    end
    return readEntry(view.__list, positionIn(view, key), view.__elements) or false
end

local function writeView(view, index, value)
    local position = positionIn(view, index)
    if value == false and view.__elements.typeName ~= "boolean" then
        value = nil
        keepLength(view.__list, math.max(view.length, sequenceLength(view.__list)), true)
    end
    writeEntry(view.__list, position, value, view.__elements)
end

-- A view has no elements of its own, so each access reaches the metatable. `getmetatable` still gives its class.
local function makeView(array, of, list, elements)
    of.__view = of.__view or { __index = readView, __newindex = writeView, __metatable = of }
    rawset(array, "__list", list)
    rawset(array, "__elements", elements)
    views[list] = array
    return setmetatable(array, of.__view)
end

-- The length of a Java array never changes, so a sequence that Lua has resized gets a new view.
local function arrayView(list, of, elements)
    if not list then
        return nil
    elseif builtins[type(list)] then
        Faults.badCast(list, of.__name)
    end
    local view, length = views[list], sequenceLength(list)
    if view and view.length == length and view.__elements.typeName == elements.typeName then
        return view
    end
    return makeView({ length = length }, of, list, elements)
end

-- Moves the elements of an array into a sequence, and makes the array a view of that.
local function sharedSequence(array, elements)
    if not array or rawget(array, "__list") then
        return array and array.__list
    end
    local list = {}
    makeView(array, getmetatable(array), list, elements)
    for index = 0, array.length - 1 do
        local value = array[index]
        rawset(array, index, nil)
        array[index] = value
    end
    return list
end

-- For an element that was read from a sequence directly, and is nil.
local function missingElement(list, index)
    if index < 0 or index >= #list then
        Faults.indexOutOfBounds(index, #list)
    end
    Faults.nullPointer()
end
