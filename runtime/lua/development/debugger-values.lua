-- Describes values to the debugger, as src/cli/debug/mirrors.ts reads them. Looking at a value never initialises a
-- class, and the user's code runs only where a collection or a library object calls it.

local Inspector = class("moonbean.internal.Inspector")

-- The numbers by which the debugger names tables. They last until the program goes on.
local handles = { values = {}, numbers = {}, last = 0 }

local function handleOf(value)
    if not handles.numbers[value] then
        handles.last = handles.last + 1
        handles.numbers[value], handles.values[handles.last] = handles.last, value
    end
    return handles.numbers[value]
end

local function forgetHandles()
    handles.values, handles.numbers = {}, {}
end

local function numberText(value)
    if value ~= value then
        return "NaN"
    elseif value == math.huge or value == -math.huge then
        return value > 0 and "Infinity" or "-Infinity"
    end
    return string.format(hasIntegers and math.type(value) == "integer" and "%d" or "%.17g", value)
end

-- An object that is half built, or that the user has written, may throw.
local function resultOrNil(code, ...)
    local ok, result = pcall(code, ...)
    if ok then
        return result
    end
end

local function mirrorOfObject(value, of)
    local found = { kind = "object", handle = handleOf(value), class = of.__name }
    local size = of.__component and value.length or resultOrNil(Inspector.sizeOf, value) or -1
    if size >= 0 then
        found.size = numberText(size)
        found.shape = of.__component and "array" or Inspector.isMap(value) and "map" or "collection"
    else
        found.text = resultOrNil(Inspector.textOf, value, string.find(of.__name, "^java%.") ~= nil)
    end
    return found
end

local function mirror(value)
    local kind, of = type(value), getmetatable(value)
    if kind == "number" then
        return { kind = kind, text = numberText(value) }
    elseif kind == "table" and classes[of] == true then
        return mirrorOfObject(value, of)
    elseif kind == "table" and of == WideLong then
        return { kind = "number", text = longToString(value) }
    elseif kind == "nil" or kind == "boolean" or kind == "string" then
        return { kind = kind, text = tostring(value) }
    end
    local shape = kind == "table" and "table" or nil
    return { kind = "object", handle = handleOf(value), shape = shape, text = resultOrNil(tostring, value) }
end

-- A class that waits for its initialisation keeps its static fields aside.
local function readQuietly(holder, key)
    local pending = classes[holder] and rawget(holder, "__pending")
    if pending and pending.members and pending.members[key] then
        return pending.members[key][1]
    end
    return rawget(holder, key)
end

-- The holder is an object's handle, or the name of a class.
local function readFields(order)
    local holder, found = handles.values[order.holder] or class(order.holder), {}
    for position, key in ipairs(order.keys) do
        found[position] = mirror(readQuietly(holder, key))
    end
    return found
end

-- The items of an array or a collection. A map gives keys and values in turn, and a table of the host does so whole.
local function readItems(order)
    local holder, found = handles.values[order.holder], {}
    if order.shape == "table" then
        for key, value in next, holder do
            found[#found + 1] = mirror(key)
            found[#found + 1] = mirror(value)
        end
        return found
    end
    local items, first, count = holder, order.start, order.count
    if order.shape ~= "array" then
        items = Inspector.itemsOf(holder, first, count)
        first, count = 0, items.length
    end
    for position = 1, count do
        found[position] = mirror(items[first + position - 1])
    end
    return found
end
