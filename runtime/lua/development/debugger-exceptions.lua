-- Stopping on exceptions. Whether one is caught is known only once the stack is gone, so its frames and their
-- variables are recorded where it is thrown.

local throws = { latest = nil, frames = nil, isReported = false }

local function holdOnException(isUncaught)
    holdProgram({ exception = mirror(throws.latest), isUncaught = isUncaught }, throws.frames)
end

-- A `finally` or a `catch` of another type throws the same exception again, which does not count.
local function noteThrow(recorded, thread)
    local thrown = caught(recorded)
    if thrown ~= throws.latest then
        local frames = javaFrames(thread or runningThread(), true)
        throws.latest, throws.frames, throws.isReported = thrown, frames, false
        if debugger.exceptions.thrown and frames[1] then
            holdOnException(false)
        end
    end
    return thrown
end

-- As in exception.lua, but the debugger is told. A stack that has overflowed has no room for that.
local function trap(failure, thread)
    local recorded = failure
    if failure == EXIT then
        return failure
    elseif not (type(failure) == "table" and failure.is_Throwable) then
        local raiser = thread and getinfo(thread, 0, "Slf") or not thread and getinfo(2, "Slf")
        recorded = { message = failure, raiser = raiser, stack = captureStack(thread) }
    end
    if not debugger.exceptions or debugger.frames or type(failure) == "string" and string.find(failure, "overflow") then
        return recorded
    end
    local ok, thrown = pcall(noteThrow, recorded, thread)
    return ok and thrown or recorded
end

-- Returns whether an edit was applied while the program was held.
local function reportUncaught(thrown)
    if not (debugger.exceptions and debugger.exceptions.uncaught) or debugger.frames then
        return false
    elseif thrown ~= throws.latest then
        throws.latest, throws.frames = thrown, {}
    elseif throws.isReported then
        return false
    end
    local reloads = loaded.count
    throws.isReported = true
    holdOnException(true)
    return loaded.count > reloads
end

-- An engine gets only the text of an exception.
local function reportEscaped(trace)
    if escaped.text and string.find(trace, escaped.text, 1, true) then
        reportUncaught(escaped.thrown)
    end
end

local function runMainUnderDebugger(entry)
    runMain(function()
        local ok, failure = xpcall(entry, trap)
        if not ok then
            local thrown = caught(failure)
            reportUncaught(thrown)
            error(thrown, 0)
        end
    end)
end
