-- `try` in recursive code. Most VMs allow only about 200 nested calls of `xpcall`, as each one takes a C stack frame.
-- So once a stack is nearly full, the next `try` body starts on a fresh one: a coroutine. Resuming one coroutine from
-- another would nest C frames just the same. Instead a single driver loop resumes them all, and a body asks it for a
-- further coroutine by yielding. Any other yield is the program's own, and the driver passes it on.

local CHECK_INTERVAL = 60

-- How many more `try` statements may nest before the depth of the stack is looked at. It is only a hint: a coroutine
-- that is suspended inside a `try` leaves it too low.
local tries = { room = CHECK_INTERVAL }

-- Roughly the Lua frames of all the stacks together. An endless recursion ends here.
local MAX_LEVELS = 80000

-- On Lua 5.1 nothing can yield through `xpcall`, so a coroutine has room for just one `try`.
local LEVELS_OF_ONE_TRY = 4

-- The value that a body yields to ask the driver for a coroutine.
local NEW_STACK = {}

-- How many frames make the running stack nearly full. On LuaJIT, and in a coroutine on Luau, `xpcall` takes no C stack.
local function stackCapacity()
    if isPlainLua51 then
        return hostCoroutine.running() and LEVELS_OF_ONE_TRY or 150
    elseif isLuau then
        return hostCoroutine.isyieldable() and 15000 or 150
    end
    return rawget(_G, "jit") and 2000 or 150
end

local function isStackFull()
    if not hostCoroutine then
        return false
    end
    local capacity = stackCapacity()
    return capacity == LEVELS_OF_ONE_TRY or not getinfo(1, "l") or getinfo(capacity, "l") ~= nil
end

-- Lua 5.1 cannot yield through a C function, a metamethod or an iterator, and cannot catch the error of trying. A
-- metamethod's frame has no name. Neither has the first frame, nor that of a tail call.
local function canYieldOnLua51()
    local level, frame = 2, getinfo(2, "Sn")
    while frame do
        local caller = getinfo(level + 1, "Sn")
        local isMetamethod = not frame.name and frame.what ~= "tail" and caller and caller.what ~= "tail"
        if frame.what == "C" or isMetamethod or frame.name == "(for generator)" then
            return false
        elseif not caller then
            return true
        end
        level, frame = level + 1, caller
    end
    return false
end

-- Gives false if no driver can be reached from here. Otherwise it gives true and the results of the thread, packed.
local function askDriver(thread, arguments)
    if not stackLinks[hostCoroutine.running() or false] then
        return false
    elseif not isPlainLua51 then
        return pcall(hostCoroutine.yield, NEW_STACK, thread, arguments)
    end
    local canYield = canYieldOnLua51()
    return canYield, canYield and hostCoroutine.yield(NEW_STACK, thread, arguments)
end

local function packValues(...)
    return { n = select("#", ...), ... }
end

-- Runs the first thread to its end, and gives what `xpcall` would, packed.
local function driveThreads(first, values)
    local thread = first
    while true do
        values = packValues(hostCoroutine.resume(thread, unpackList(values, 1, values.n)))
        if not values[1] or hostCoroutine.status(thread) == "dead" then
            local results = values[1] and values or packValues(false, trap(values[2], thread))
            local caller = stackLinks[thread].caller
            stackLinks[thread] = nil
            if thread == first then
                return results
            end
            thread, values = caller, packValues(results)
        elseif values[2] == NEW_STACK then
            thread, values = values[3], values[4]
        else
            values = packValues(hostCoroutine.yield(unpackList(values, 2, values.n)))
        end
    end
end

local function tryOnNewStack(code, ...)
    local caller, isMain = hostCoroutine.running()
    local outer = stackLinks[caller or false]
    local levels = (outer and outer.levels or 0) + stackCapacity()
    if levels > MAX_LEVELS then
        Faults.stackOverflow()
    end
    local thread = hostCoroutine.create(code)
    stackLinks[thread] = {
        caller = caller,
        -- Some VMs have no value for the main thread, so its frames cannot be read later.
        stack = not caller and captureStack(),
        levels = levels,
        isOnMain = isMain or not caller or outer and outer.isOnMain,
    }
    tries.room = isPlainLua51 and 0 or CHECK_INTERVAL
    local isDriven, results = askDriver(thread, packValues(...))
    if not isDriven then
        results = driveThreads(thread, packValues(...))
    end
    tries.room = 0
    return unpackList(results, 1, results.n)
end

-- Has the effect of `protected(code, trap)`, where `protected` is `xpcall` or stands in for it.
local function deepTry(protected, code)
    local room = tries.room
    if room == 0 then
        if isStackFull() then
            return tryOnNewStack(code)
        end
        room = CHECK_INTERVAL
    end
    tries.room = room - 1
    local ok, outcome, result = protected(code, trap)
    tries.room = room
    return ok, outcome, result
end
