-- Calls between Java and the host.

local function passOn(thread, ok, ...)
    if not ok then
        return false, trap((...), thread)
    elseif coroutine.status(thread) == "dead" then
        return true, ...
    end
    return passOn(thread, coroutine.resume(thread, coroutine.yield(...)))
end

-- On Lua 5.1 `xpcall` takes no arguments and nothing can yield through it. A coroutine catches errors too, and its
-- yields can be passed on.
local function protectOnLua51(code, handler, ...)
    if coroutine.running() then
        local thread = coroutine.create(code)
        return passOn(thread, coroutine.resume(thread, ...))
    end
    local count, arguments = select("#", ...), { ... }
    return xpcall(function()
        return code(unpackList(arguments, 1, count))
    end, handler)
end

local protect = isPlainLua51 and protectOnLua51 or xpcall

-- The coroutines that only give a deep recursion more stack do not count.
local function isInCoroutine()
    if not hostCoroutine then
        return false
    end
    local thread, isMain = hostCoroutine.running()
    return thread ~= nil and not isMain and not (stackLinks[thread] and stackLinks[thread].isOnMain)
end

-- A host may be unable to show an error that is not text. The exception is kept in case Java catches the text.
local function resultsOrError(ok, ...)
    if ok then
        return ...
    elseif ... == EXIT then
        leaveProgram(EXIT.status)
        error("System.exit(" .. EXIT.status .. ")", 0)
    end
    escaped.thrown = caught((...))
    escaped.text = Faults.describe(escaped.thrown)
    error(escaped.text, 0)
end

local function guard(adapter, object)
    return function(...)
        return resultsOrError(protect(adapter, trap, object, ...))
    end
end

-- An object always gives the same function, so that the host can find a listener again.
local function luaFunction(adapter, object)
    if not object then
        return nil
    elseif not rawget(object, adapter) then
        object[adapter] = guard(adapter, object)
    end
    return object[adapter]
end

local function callMethod(object, name, ...)
    return object[name](object, ...)
end

local function floorDivide(a, b)
    return math.floor(a / b)
end

local function valuesOf(list)
    local position = 0
    return function()
        position = position + 1
        return list[position]
    end
end

local hasShortUnpack = not pcall(unpackList, {}, 1, 9000)

-- Lua 5.1, LuaJIT and Luau unpack fewer than 8,000 values, but let a Lua function return more.
local function spreadList(list, from, to)
    if to - from < 7000 or not hasShortUnpack then
        return unpackList(list, from, to)
    end
    return list[from], list[from + 1], list[from + 2], list[from + 3], list[from + 4], list[from + 5], list[from + 6],
        list[from + 7], list[from + 8], list[from + 9], list[from + 10], list[from + 11], list[from + 12],
        list[from + 13], list[from + 14], list[from + 15], spreadList(list, from + 16, to)
end

local function numberKind(value)
    return value % 1 == 0 and value >= -2147483648 and value <= 2147483647 and 0 or 1
end

local function asDouble(value)
    return value * 1.0
end

local function isTrue(value)
    return value == true
end

local function describeThrown(thrown)
    return Faults.describe(thrown)
end
