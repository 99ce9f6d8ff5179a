local function findTableNew()
    local loader = package and package.preload and package.preload["table.new"]
    return loader and loader()
end

local tableNew = findTableNew()

-- LuaJIT compiles this loop, but not `unpack` into a constructor. Its tables keep index 0 in the array part.
local function newArray(of, length, empty)
    checkLength(length)
    local array = tableNew and tableNew(length, 1) or {}
    array.length = length
    for index = 0, length - 1 do
        array[index] = empty
    end
    return (setmetatable(array, of))
end
