-- Java frames, as the debugger shows them. One may consist of several Lua frames, since the body of a `try` is a
-- function, and on Lua 5.1 even a coroutine.

-- Stands for the main thread where Lua has no value for it.
local MAIN_THREAD = {}

-- For each coroutine, how it was last resumed: by which `thread`, and whether it `isHelper`, which means that it only
-- carries on the stack of that thread.
local resumptions = setmetatable({}, { __mode = "k" })

local WeakValues = { __mode = "v" }

local MAX_LEVELS_SHOWN = 400

local function runningThread()
    return coroutine.running() or MAIN_THREAD
end

-- Without a thread, `level` is one of the running thread, as the caller counts it. Luanti hides the locals.
local function localsAt(thread, level)
    local locals = {}
    while hostDebug.getlocal do
        local name, value
        if thread then
            name, value = hostDebug.getlocal(thread, level, #locals + 1)
        else
            name, value = hostDebug.getlocal(level + 1, #locals + 1)
        end
        if not name then
            break
        end
        locals[#locals + 1] = { name = name, value = value }
    end
    return locals
end

-- The frames of one thread that run the user's code, innermost first. The `height` of each counts it and all below it.
local function luaFrames(thread, withLocals)
    if thread == MAIN_THREAD and runningThread() ~= MAIN_THREAD then
        return MAIN_THREAD.frames or {}
    end
    local other = thread ~= runningThread() and thread or nil
    local frames, level = {}, other and 0 or 1
    while level < MAX_LEVELS_SHOWN do
        local info = other and getinfo(other, level, "Sl") or not other and getinfo(level, "Sl")
        if not info then
            break
        elseif debugger.statements[info.source] then
            local locals = withLocals and localsAt(other, level)
            frames[#frames + 1] = { source = info.source, line = info.currentline, level = level, locals = locals }
        end
        level = level + 1
    end
    for _, frame in ipairs(frames) do
        frame.thread, frame.height = thread, level - frame.level
    end
    return frames
end

-- The thread whose stack lies below that of the given one, and whether the two are one coroutine to the user.
local function threadBelow(thread)
    local link, resumption = stackLinks[thread], resumptions[thread]
    if link then
        return link.caller or MAIN_THREAD, true
    elseif resumption and (resumption.isHelper or coroutine.status(thread) ~= "suspended") then
        return resumption.thread, resumption.isHelper
    end
end

local function coroutineOf(thread)
    local below, isSame = threadBelow(thread)
    return isSame and below and coroutineOf(below) or thread
end

-- The Java method of a Lua line. The line that starts a `try` has none.
local function methodAt(source, line)
    local chunk = lineTables[source]
    if not chunk then
        return nil
    end
    chunk.methods = chunk.methods or {}
    if chunk.methods[line] == nil then
        local number = string.match(entryAt(chunk, line), "^%d+")
        chunk.methods[line] = number ~= nil and string.match(chunk.names[tonumber(number)], "%S*")
    end
    return chunk.methods[line]
end

-- The Java frames of a thread and of those that have resumed it. The `parts` of each are its Lua frames.
local function javaFrames(thread, withLocals)
    local frames = {}
    while thread do
        local owner = coroutineOf(thread)
        for _, part in ipairs(luaFrames(thread, withLocals)) do
            local method, inner = methodAt(part.source, part.line), frames[#frames]
            if method then
                frames[#frames + 1] = { method = method, parts = { part }, thread = owner }
            elseif inner and inner.thread == owner and inner.parts[1].source == part.source then
                inner.parts[#inner.parts + 1] = part
            end
        end
        thread = threadBelow(thread)
    end
    return frames
end

local function describeFrames(frames)
    local described = {}
    for position, frame in ipairs(frames) do
        described[position] = {
            handle = handleOf(frame),
            method = frame.method,
            source = frame.parts[1].source,
            luaLine = frame.parts[1].line,
            isResumer = position > 1 and frames[position - 1].thread ~= frame.thread,
        }
    end
    return described
end

local function listLocals(order)
    local described = {}
    for _, part in ipairs(handles.values[order.frame].parts) do
        for _, variable in ipairs(part.locals) do
            -- The VM's own temporaries have names in parentheses.
            if string.find(variable.name, "^[%a_]") then
                local value = mirror(variable.value)
                described[#described + 1] = { name = variable.name, luaLine = part.line, value = value }
            end
        end
    end
    return described
end

-- The coroutines that are waiting in Java code, in the order in which they started.
local function listCoroutines()
    local hasHelper, found = {}, {}
    for thread in pairs(resumptions) do
        local below, isSame = threadBelow(thread)
        if isSame and below and coroutine.status(thread) ~= "dead" then
            hasHelper[below] = true
        end
    end
    for thread in pairs(resumptions) do
        local owner = coroutineOf(thread)
        local isWaiting = resumptions[owner] and coroutine.status(owner) == "suspended"
        local frames = isWaiting and not hasHelper[thread] and javaFrames(thread, true) or {}
        if frames[1] then
            found[#found + 1] = { number = resumptions[owner].number, frames = describeFrames(frames) }
        end
    end
    table.sort(found, function(a, b)
        return a.number < b.number
    end)
    return found
end

local function afterResume(...)
    setHook()
    return ...
end

local function resultsOrFailure(ok, ...)
    if not ok then
        error((...), 0)
    end
    return ...
end

-- Replaces `coroutine.resume` and `coroutine.wrap`, to learn who resumes what.
local function followCoroutines()
    local resume, count = coroutine.resume, 0
    function coroutine.resume(thread, ...)
        if type(thread) ~= "thread" or coroutine.status(thread) ~= "suspended" then
            return resume(thread, ...)
        elseif not resumptions[thread] then
            local isHelper = (getinfo(2, "f") or {}).func == protectOnLua51
            count = count + 1
            -- The entry must not keep the resumer alive, whose stack holds this coroutine.
            resumptions[thread] = setmetatable({ isHelper = isHelper, number = count }, WeakValues)
        end
        resumptions[thread].thread = runningThread()
        -- Such a main thread cannot be looked at from a coroutine.
        if runningThread() == MAIN_THREAD then
            MAIN_THREAD.frames = luaFrames(MAIN_THREAD, true)
        end
        setHook(thread)
        return afterResume(resume(thread, ...))
    end
    function coroutine.wrap(body)
        local thread = coroutine.create(body)
        return function(...)
            return resultsOrFailure(coroutine.resume(thread, ...))
        end
    end
end
