-- An array never holds nil, and only a miss reaches the metatable. Its index is out of bounds, or is yet to be wrapped.

local arrayMembers = class("array")

local descriptors = {
    boolean = "Z", byte = "B", short = "S", char = "C", int = "I", long = "J", float = "F", double = "D", void = "V",
}

local function checkIndex(array, given)
    local index = wrapInt(given)
    if rawget(array, index) == nil then
        Faults.indexOutOfBounds(index, array.length)
    end
    return index
end

local function readMissing(array, key)
    if type(key) == "number" then
        return array[checkIndex(array, key)]
    end
    return arrayMembers[key]
end

local function writeMissing(array, index, value)
    array[checkIndex(array, index)] = value
end

local function arrayOf(component)
    local name = component.__name
    name = "[" .. (descriptors[name] or component.__component and name or "L" .. name .. ";")
    local found = class(name)
    found.__component, found.__index, found.__newindex = component, readMissing, writeMissing
    return found
end

local function checkLength(length)
    if length < 0 then
        Faults.negativeArraySize(length)
    elseif length >= 536870912 then
        Faults.arrayTooLong()
    end
end

-- A table constructor sizes its table once, where a loop would have it grow by doubling. It takes the elements from a
-- list that the class keeps, and Lua 5.1 can unpack nearly 8,000.
local function newArray(of, length, empty)
    if length < 1 or length > 7900 then
        checkLength(length)
        local array = { length = length }
        for index = 0, length - 1 do
            array[index] = empty
        end
        return setmetatable(array, of)
    end
    local filler = of.__filler
    if not filler or filler.value ~= empty then
        filler = { value = empty, size = 0 }
        of.__filler = filler
    end
    if filler.size < length then
        for index = filler.size + 1, length do
            filler[index] = empty
        end
        filler.size = length
    end
    return setmetatable({ length = length, [0] = empty, unpackList(filler, 2, length) }, of)
end

local function fillGrid(of, empty, length, inner, ...)
    if not inner then
        return newArray(of, length, empty)
    end
    local grid = newArray(of, length, false)
    for index = 0, length - 1 do
        grid[index] = fillGrid(of.__component, empty, inner, ...)
    end
    return grid
end

local function newGrid(of, empty, ...)
    for _, length in ipairs({ ... }) do
        checkLength(length)
    end
    return fillGrid(of, empty, ...)
end

local emptyLong = 0.0

local zeros = { byte = 0, short = 0, char = 0, int = 0, long = emptyLong, float = 0.0, double = 0.0 }

local function newArrayLike(array, length)
    local of = getmetatable(array)
    return newArray(of, length, zeros[of.__component.__name] or false)
end

local function moveElements(from, fromIndex, to, toIndex, count)
    local shift = toIndex - fromIndex
    if from == to and shift > 0 then
        for index = fromIndex + count - 1, fromIndex, -1 do
            to[index + shift] = from[index]
        end
    else
        for index = fromIndex, fromIndex + count - 1 do
            to[index + shift] = from[index]
        end
    end
end

local function copyArray(array)
    local copy = newArrayLike(array, array.length)
    for index = 0, array.length - 1 do
        copy[index] = array[index]
    end
    return copy
end

local function storeChecked(array, index, value)
    local old = array[index]
    if value and value ~= old then
        local component = getmetatable(array).__component
        if component.__name ~= "java.lang.Object" and not isAssignable(classOf(value), component) then
            Faults.arrayStore(value)
        end
    end
    array[index] = value or false
end

local function argumentArray(of, ...)
    local arguments, love = { ... }, rawget(_G, "love")
    -- LÖVE loads a game with `require`, which passes the name of the module instead.
    if love and love.arg and package.loaded[arguments[1]] then
        arguments = love.arg.parseGameArguments(_G.arg)
    end
    local array = newArray(of, #arguments, false)
    for index, argument in ipairs(arguments) do
        array[index - 1] = tostring(argument)
    end
    return array
end
