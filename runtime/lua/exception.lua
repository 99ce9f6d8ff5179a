-- The VM does the null checks and some of the casts. Its errors become exceptions where they are caught.

-- The message handler of every `xpcall`. It may run with almost no stack left, so it only records.
local function trap(failure, thread)
    if failure == EXIT or type(failure) == "table" and failure.is_Throwable then
        return failure
    end
    return { message = failure, stack = captureStack(thread) }
end

-- The number that `Faults.fromVm` takes.
local function kindOfError(text)
    if string.find(text, "stack overflow") or string.find(text, "error in error handling") then
        return 2
    elseif string.find(text, "^not enough memory") then
        return 3
    elseif not string.find(text, "^attempt to") then
        return 4
    end
    -- The name of a variable could be any word.
    text = string.gsub(text, "'.*'", "")
    return (string.find(text, " nil") or string.find(text, " boolean")) and 0 or 1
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
    local text = tostring(failure.message)
    if escaped.text and string.find(text, escaped.text, 1, true) then
        return escaped.thrown
    end
    local bare = string.match(text, "^.-:%d+: (.*)") or text
    local kind = kindOfError(bare)
    return Faults.fromVm(kind, kind == 4 and text or kind ~= 2 and bare or nil, failure.stack)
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
        if not hostOs.exit then
            flushOutput()
            error(report, 0)
        end
        writeErr(report)
        leaveProgram(1)
    end
end
