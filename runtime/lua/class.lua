-- Class tables. Each is the metatable of its instances and holds all their methods, inherited ones included.

-- Each class under its name, and `true` under the class itself.
local classes = {}

-- Classes may name each other in a cycle, so the first mention of a name makes its table.
local function class(name)
    local found = classes[name]
    if not found then
        found = { __name = name }
        found.__index = found
        classes[name], classes[found] = found, true
    end
    return found
end

local Faults = class("moonbean.internal.Faults")

local builtins = { string = class("java.lang.String"), number = class("java.lang.Integer") }

local function inherit(heir, owner, ...)
    for _, name in ipairs({ ... }) do
        heir[name] = owner[name]
    end
end

-- A type test reads the flag of its type from the object.
local function implement(heir, ...)
    for _, flag in ipairs({ ... }) do
        heir[flag] = true
    end
end

local function classOf(value)
    local of = builtins[type(value)] or getmetatable(value)
    return classes[of] == true and of or class("moonbean.internal.HostValue")
end

-- The `Class` object of a class table. `Class` is the class table of java.lang.Class.
local function classObject(of, Class)
    if not of.__class then
        of.__class = setmetatable({ __table = of }, Class)
    end
    return of.__class
end

local function className(of)
    return of.__name
end

local function simpleName(of)
    return of.__simpleName or string.match(of.__name, "%$%d*([^$.]*)$") or string.match(of.__name, "[^.]*$")
end

local function componentOf(of)
    return of.__component
end

local function isInterface(of)
    return of.__isInterface == true
end

local function isAssignable(from, to)
    if from == to then
        return true
    elseif to.__component then
        return from.__component ~= nil and isAssignable(from.__component, to.__component)
    elseif to.__name == "java.lang.Object" then
        return not descriptors[from.__name]
    end
    return to.__flag ~= nil and (from.__component and arrayMembers or from)[to.__flag] == true
end

local function isInstance(value, of)
    return getmetatable(value) == of or value ~= nil and isAssignable(classOf(value), of)
end

-- The array of an enum's constants for code that only reads it. Later reads find it without this call.
local function shareValues(of, values)
    of.__values = values()
    return of.__values
end

local function enumConstants(of)
    return of.__enum == of and (of.__values or shareValues(of, of.values)) or nil
end

local function enumClassOf(constant)
    return constant.__enum
end

local hashes = { last = 0.0 }

local function identityHash(value)
    local hash = rawget(value, "__hash")
    if not hash then
        hashes.last = (hashes.last * 69069 + 907633385) % 2147483648
        hash = math.floor(hashes.last)
        rawset(value, "__hash", hash)
    end
    return hash
end

local function isIdentityHash(value, hash)
    return type(value) == "table" and rawget(value, "__hash") == hash
end

local function copyObject(value)
    local copy = {}
    for key, held in pairs(value) do
        -- The other keys hold the Lua functions that call this very object.
        if type(key) ~= "function" then
            copy[key] = held
        end
    end
    copy.__hash = nil
    return setmetatable(copy, getmetatable(value))
end

-- A part of a class's description is a function until it is first needed, and then the result of that function.
local function descriptionOf(of, key)
    local found = rawget(of, key)
    if type(found) == "function" then
        found = found()
        rawset(of, key, found)
    end
    return found
end
