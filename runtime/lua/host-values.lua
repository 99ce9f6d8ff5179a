-- Lua's own values as Java objects, which is what they are in a collection or a variable of type `Object`.

-- A `@Plain` record has no metatable, so its class is kept here.
local recordClasses = setmetatable({}, { __mode = "k" })

local function asRecord(value, of)
    if type(value) == "table" then
        recordClasses[value] = of
    end
    return value or nil
end

local function isJavaObject(value)
    return classes[getmetatable(value)] == true
end

local function isLuaTable(value)
    return type(value) == "table" and not isJavaObject(value)
end

-- A table that Java has only seen as an `Object` may be any record.
local function mayBeRecord(of, value)
    return isLuaTable(value) and (recordClasses[value] or of) == of
end

-- Where the methods of a value are, in a program that holds values of the host.
local function membersOf(value)
    local of = value and classOf(value)
    return of and (of.__component and arrayMembers or recordClasses[value] or of)
end

local hostHashes = setmetatable({}, { __mode = "k" })

local function coordinateHash(x, y, z)
    local mixed = (x * 7919.0 + (tonumber(y) or 0)) * 7919.0 + (tonumber(z) or 0)
    return doubleToInt(mixed * 127 % 2147483647)
end

-- A negative zero is equal to zero, but is written differently.
local function shownHash(value)
    return stringHash((string.gsub(tostring(value), "%-0%f[^%d.]", "0")))
end

-- Defold hides its metatables, so its vectors, quaternions and matrices are known by their text.
local function isDefoldValue(value)
    return rawget(_G, "vmath") and string.find(tostring(value), "^vmath%.")
end

-- Values that Lua's `==` finds equal must have the same hash, but an `__eq` does not say what it compares. A vector is
-- taken to depend on its coordinates, and any other userdata on its text. Roblox hides its metatables, and compares
-- everything but an instance by value.
local function hostHash(value)
    local kind, meta = type(value), getmetatable(value)
    local hasEquality = type(meta) == "table" and rawget(meta, "__eq")
    if kind == "vector" then
        return coordinateHash(value.X, value.Y, value.Z)
    elseif kind == "table" and hasEquality then
        local x, y, z = rawget(value, "x"), rawget(value, "y"), rawget(value, "z")
        if not x then
            x, y, z = rawget(value, "X"), rawget(value, "Y"), rawget(value, "Z")
        end
        if not x then
            x, y, z = rawget(value, 1), rawget(value, 2), rawget(value, 3)
        end
        return type(x) == "number" and coordinateHash(x, y, z) or 0
    elseif hasEquality then
        return rawget(meta, "__tostring") and shownHash(value) or 0
    elseif kind == "cdata" or isLuau and kind == "userdata" and typeof(value) ~= "Instance" then
        return shownHash(value)
    elseif kind == "userdata" and isDefoldValue(value) then
        return shownHash(value)
    end
    hostHashes[value] = hostHashes[value] or {}
    return identityHash(hostHashes[value])
end

local function hostText(value)
    return tostring(value)
end
