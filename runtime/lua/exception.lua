-- The VM does the null checks and some of the casts. Its errors become exceptions where they are caught.

-- The message handler of every `xpcall`. It may run with almost no stack left, so it only records.
local function trap(failure, thread)
    if failure == EXIT or type(failure) == "table" and failure.is_Throwable then
        return failure
    end
    local raiser = thread and getinfo(thread, 0, "Slf") or not thread and getinfo(2, "Slf")
    return { message = failure, raiser = raiser, stack = captureStack(thread) }
end

local function isCompiledCode(frame)
    return lineTables[frame.source] or frame.source == getinfo(1, "S").source
end

-- The VM's message names the Lua variable that held nil, which the compiler may have made up. Only the names of the
-- host's globals and functions are sure to mean something to the user.
local function namesHostValue(text)
    return string.find(text, "global '") or string.find(text, "^attempt to call.*method '")
        or string.find(text, "^attempt to call.*field '")
end

-- The kind of exception, as `Faults.fromVm` numbers them, and its message. A host's error may have any words, so they
-- count only where the VM can have raised it. `raiser` is missing if the VM had no room to run the message handler, or
-- if the host has no debug library.
local function classifyError(message, raiser)
    local text = tostring(message)
    local bare = string.match(text, "^.-:%d+: (.*)") or text
    if type(message) ~= "string" or raiser and (raiser.func == error or raiser.func == assert) then
        return 4, text
    elseif string.find(bare, "^%a* ?stack overflow") or string.find(bare, "^error in error handling") then
        return 2
    elseif string.find(bare, "^not enough memory") then
        return 3, bare
    elseif not string.find(bare, "^attempt to") or raiser and not isCompiledCode(raiser) then
        return 4, text
    end
    local unnamed = string.gsub(bare, " %(?%a+ '.*'%)?", "")
    if string.find(unnamed, " nil") or string.find(unnamed, " boolean") or string.find(bare, " missing method ") then
        return 0, namesHostValue(bare) and bare or nil
    end
    -- A cast fails in the VM only for an `Integer`.
    local chunk = raiser and lineTables[raiser.source]
    local cast = chunk and string.match(entryAt(chunk, raiser.currentline), ">(%d+)")
    return 1, cast and "class java.lang.Integer cannot be cast to class " .. chunk.names[tonumber(cast)] or unnamed
end

-- The latest exception that left for the host as text.
local escaped = {}

local function caught(failure)
    if failure == EXIT then
        error(EXIT, 0)
    elseif type(failure) ~= "table" then
        failure = { message = failure }
    elseif failure.is_Throwable then
        return failure
    end
    if escaped.text and string.find(tostring(failure.message), escaped.text, 1, true) then
        return escaped.thrown
    end
    local kind, message = classifyError(failure.message, failure.raiser)
    return Faults.fromVm(kind, message, failure.stack)
end

local function leaveProgram(status)
    flushOutput()
    if hostOs.exit then
        hostOs.exit(status)
    end
end

local function runMain(entry)
    local ok, failure = xpcall(entry, trap)
    if ok then
        flushOutput()
    elseif failure == EXIT then
        leaveProgram(EXIT.status)
    else
        local report = Faults.describeUncaught(caught(failure))
        -- LÖVE shows an error on its screen, where a player can see it.
        if not hostOs.exit or rawget(_G, "love") then
            flushOutput()
            error(report, 0)
        end
        writeErr(report)
        leaveProgram(1)
    end
end
